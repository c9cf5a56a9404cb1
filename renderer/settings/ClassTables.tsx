import type { ReactNode } from 'react'
import {
  CLASS_IDS,
  LEVELLING_CLASS_IDS,
  classLimitsSchema,
  levellingLimitsSchema,
} from '../../shared/fieldbook/classes'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { FigureTable } from './FigureTable'

const ALL = classLimitsSchema.keyof().options
const AT_STATION = ALL.indexOf('collimation')

export function ClassTables(): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const { classes, classId, levellingClasses, levellingClassId } = book.settings
  return (
    <>
      {[ALL.slice(0, AT_STATION), ALL.slice(AT_STATION)].map((names, at) => (
        <FigureTable
          key={at}
          title={writer.text(at === 0 ? 'setting.class' : 'settings.atStation')}
          names={names}
          titleOf={(name) => writer.text(`limit.${name}`)}
          schema={classLimitsSchema}
          rows={CLASS_IDS.map((id) => ({
            title: writer.text(`class.${id}`),
            isInUse: id === classId,
            figures: classes[id],
            onChange: (limits) => store.edit({ type: 'settings', settings: { classes: { ...classes, [id]: limits } } }),
          }))}
        />
      ))}
      <FigureTable
        title={writer.text('setting.levellingClass')}
        names={levellingLimitsSchema.keyof().options}
        titleOf={(name) => writer.text(`limit.${name}`)}
        schema={levellingLimitsSchema}
        rows={LEVELLING_CLASS_IDS.map((id) => ({
          title: writer.text(`levellingClass.${id}`),
          isInUse: id === levellingClassId,
          figures: levellingClasses[id],
          onChange: (limits) =>
            store.edit({ type: 'settings', settings: { levellingClasses: { ...levellingClasses, [id]: limits } } }),
        }))}
      />
    </>
  )
}
