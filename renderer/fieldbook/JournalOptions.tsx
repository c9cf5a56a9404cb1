import type { ReactNode } from 'react'
import { LEVELLING_CLASS_IDS } from '../../shared/fieldbook/classes'
import {
  DISTANCE_KINDS,
  HEIGHT_SOURCES,
  type HeadOf,
  LINE_MEASURES,
  STAFF_READINGS,
  STAFF_UNITS,
  VERTICAL_CIRCLES,
} from '../../shared/fieldbook/fieldbook'
import { parseNumber } from '../../shared/units/number'
import { useWriter } from '../app/writer'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'

interface Props<Head> {
  head: Head
  onChange: (head: Head) => void
}

export function JournalOptions({ head, onChange }: Props<HeadOf<'journal'>>): ReactNode {
  const writer = useWriter()
  return (
    <>
      <Choice
        label={writer.text('column.vertical')}
        value={head.vertical}
        options={VERTICAL_CIRCLES}
        titleOf={(id) => writer.text(`option.vertical.${id}`)}
        onChange={(vertical) =>
          onChange({ ...head, vertical, ...(vertical === 'none' && { distances: 'horizontal' }) })
        }
        sx={{ width: 150 }}
      />
      <Choice
        label={writer.text('option.distances')}
        value={head.distances}
        options={DISTANCE_KINDS}
        titleOf={(id) => writer.text(`option.distances.${id}`)}
        onChange={(distances) => onChange({ ...head, distances })}
      />
      {head.vertical !== 'none' && (
        <Choice
          label={writer.text('results.heights')}
          value={head.heights}
          options={HEIGHT_SOURCES}
          titleOf={(id) => writer.text(`option.heights.${id}`)}
          onChange={(heights) => onChange({ ...head, heights })}
          sx={{ width: 170 }}
        />
      )}
    </>
  )
}

export function StaffOptions({ head, onChange }: Props<HeadOf<'levelling'>>): ReactNode {
  const writer = useWriter()
  function changeHeels(text: string): string | undefined {
    const heels = (text.match(/[^\s;/+*-]+/g) ?? []).map((one) => parseNumber(one.replace(/,$/, '')).value ?? -1)
    if (heels.length > 2 || heels.some((heel) => heel < 0)) return writer.text('option.badHeels')
    onChange({ ...head, heels })
    return undefined
  }
  return (
    <>
      <Choice
        label={writer.text('option.readings')}
        value={head.readings}
        options={STAFF_READINGS}
        titleOf={(id) => writer.text(`option.readings.${id}`)}
        onChange={(readings) => onChange({ ...head, readings })}
      />
      <Choice
        label={writer.text('option.staffUnit')}
        value={head.staffUnit}
        options={STAFF_UNITS}
        titleOf={(id) => (id === 'length' ? writer.text('option.inLength') : writer.text('unit.mm'))}
        onChange={(staffUnit) => onChange({ ...head, staffUnit })}
        sx={{ width: 90 }}
      />
      {head.readings === 'two-sided' && (
        <DraftField
          label={writer.text('option.heels')}
          value={head.heels.join(' ')}
          placeholder="4687 4787"
          onCommit={changeHeels}
          sx={{ width: 120 }}
        />
      )}
    </>
  )
}

export function LevellingLimits({ head, onChange }: Props<HeadOf<'levelling' | 'height-differences'>>): ReactNode {
  const writer = useWriter()
  return (
    <>
      <Choice
        label={writer.text('setting.class')}
        value={head.levellingClassId ?? 'project'}
        options={['project', ...LEVELLING_CLASS_IDS] as const}
        titleOf={(id) => writer.text(id === 'project' ? 'option.projectClass' : `levellingClass.${id}`)}
        onChange={(id) => onChange({ ...head, levellingClassId: id === 'project' ? undefined : id })}
      />
      <Choice
        label={writer.text('option.limitBy')}
        value={head.limitBy ?? 'kilometres'}
        options={LINE_MEASURES}
        titleOf={(id) => writer.text(`option.limitBy.${id}`)}
        onChange={(limitBy) => onChange({ ...head, limitBy })}
      />
    </>
  )
}
