import { Box, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { CLASS_IDS, LEVELLING_CLASS_IDS } from '../../shared/fieldbook/classes'
import { isBlank } from '../../shared/fieldbook/fieldbook'
import { changeLengthUnit } from '../../shared/fieldbook/length-units'
import { METHODS, STDEV_SCALES, type Settings, settingsSchema } from '../../shared/fieldbook/settings'
import { type TextKey, message } from '../../shared/language/message'
import { axesText } from '../../shared/statements/model'
import { AXES } from '../../shared/units/axes'
import { ANGLE_FORMATS } from '../../shared/units/format-angle'
import { LENGTH_UNITS, type LengthUnit } from '../../shared/units/length'
import { parseNumber } from '../../shared/units/number'
import { BARE_ANGLES } from '../../shared/units/parse-angle'
import { useNotify } from '../app/notices'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'
import { ClassTables } from './ClassTables'
import { Group } from './Group'
import { Instruments } from './Instruments'
import { LogoField } from './LogoField'
import { ReductionSettings } from './ReductionSettings'

const TEXTS = [
  'title',
  'customer',
  'date',
  'coordinateSystem',
  'heightSystem',
  'computedBy',
  'checkedBy',
  'approvedBy',
  'organisation',
] as const

export function SettingsTab(): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const notify = useNotify()
  const { settings } = book
  // Until something is typed, bare angles can follow the notation without changing what any cell means.
  const isUnmeasured = book.sheets.every(({ head, rows }) => head.kind === 'points' || rows.length === 0)
  const change = (changes: Partial<Settings>): undefined => {
    store.edit({ type: 'settings', settings: changes })
  }
  function changeUnit(lengthUnit: LengthUnit): void {
    if (book.sheets.every(({ rows }) => rows.every(isBlank))) return change({ lengthUnit })
    store.edit(...changeLengthUnit(book, lengthUnit))
    const reread = (): void =>
      store.edit(
        ...book.sheets.map(({ head, rows }) => ({
          type: 'rows' as const,
          sheet: head.id,
          at: 0,
          remove: rows.length,
          rows,
        })),
      )
    notify({
      title: 'setting.lengthUnit',
      lines: [message('settings.converted')],
      action: { label: 'action.reread', run: reread },
    })
  }
  function changeFigure(
    name: 'confidence' | 'levellingStdev',
    text: string,
    divisor: number,
    fault: TextKey,
  ): string | undefined {
    const { data } = settingsSchema.shape[name].safeParse((parseNumber(text).value ?? 0) / divisor)
    return data === undefined ? writer.text(fault) : change({ [name]: data })
  }
  return (
    <Box
      sx={{
        height: '100%',
        overflow: 'auto',
        p: 1.5,
        display: 'grid',
        gap: 1.5,
        gridTemplateColumns: 'repeat(3, minmax(0, 1fr))',
        alignContent: 'start',
      }}
    >
      <Group title={writer.text('settings.titleBlock')} columns={2}>
        {TEXTS.map((name) => (
          <DraftField
            key={name}
            label={writer.text(`setting.${name}`)}
            value={settings[name]}
            placeholder={name === 'date' ? writer.text('settings.today') : undefined}
            onCommit={(text) => change({ [name]: text.trim() })}
            sx={name === 'title' ? { gridColumn: 'span 2' } : undefined}
          />
        ))}
        <LogoField logo={settings.logo} onChange={(logo) => change({ logo })} />
      </Group>
      <Group title={writer.text('settings.notation')}>
        <Choice
          label={writer.text('setting.bareAngles')}
          value={settings.bareAngles}
          options={BARE_ANGLES}
          titleOf={(id) => writer.text(`bareAngles.${id}`)}
          onChange={(bareAngles) => change({ bareAngles })}
          help={writer.text('settings.rereads')}
        />
        <Choice
          label={writer.text('setting.angleFormat')}
          value={settings.angleFormat}
          options={ANGLE_FORMATS}
          titleOf={(id) => writer.text(`angleFormat.${id}`)}
          onChange={(angleFormat) =>
            change({ angleFormat, ...(isUnmeasured && { bareAngles: angleFormat === 'gon' ? 'gon' : 'packed' }) })
          }
        />
        <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: '1fr 1fr' }}>
          <Choice
            label={writer.text('setting.lengthUnit')}
            value={settings.lengthUnit}
            options={LENGTH_UNITS}
            titleOf={(unit) => writer.text(`lengthUnit.${unit}`)}
            onChange={changeUnit}
          />
          <Choice
            label={writer.text('setting.lengthDecimals')}
            value={String(settings.lengthDecimals)}
            options={['2', '3', '4']}
            titleOf={(decimals) =>
              writer.text('plan.metres', { size: { number: 10 ** -Number(decimals), decimals: Number(decimals) } })
            }
            onChange={(decimals) => change({ lengthDecimals: Number(decimals) })}
          />
        </Box>
        <Choice
          label={writer.text('setting.axes')}
          value={settings.axes}
          options={AXES}
          titleOf={(axes) => axesText(axes, writer)}
          onChange={(axes) => change({ axes })}
        />
      </Group>
      <Group title={writer.text('settings.adjustment')}>
        <Choice
          label={writer.text('setting.method')}
          value={settings.method}
          options={METHODS}
          titleOf={(id) => writer.text(`method.${id}`)}
          onChange={(method) => change({ method })}
        />
        <Choice
          label={writer.text('setting.class')}
          value={settings.classId}
          options={CLASS_IDS}
          titleOf={(id) => writer.text(`class.${id}`)}
          onChange={(classId) => change({ classId })}
        />
        <Choice
          label={writer.text('setting.levellingClass')}
          value={settings.levellingClassId}
          options={LEVELLING_CLASS_IDS}
          titleOf={(id) => writer.text(`levellingClass.${id}`)}
          onChange={(levellingClassId) => change({ levellingClassId })}
        />
        <Choice
          label={writer.text('setting.stdevScale')}
          value={settings.stdevScale}
          options={STDEV_SCALES}
          titleOf={(id) => writer.text(`stdevScale.${id}`)}
          onChange={(stdevScale) => change({ stdevScale })}
        />
        <Box sx={{ display: 'flex', gap: 2 }}>
          <DraftField
            label={writer.text('setting.confidence')}
            value={writer.text('verbatim', { text: Number((100 * settings.confidence).toFixed(2)) })}
            onCommit={(text) => changeFigure('confidence', text, 100, 'setting.confidenceRange')}
          />
          <DraftField
            label={writer.text('setting.levellingStdev')}
            value={writer.text('verbatim', { text: settings.levellingStdev })}
            onCommit={(text) => changeFigure('levellingStdev', text, 1, 'limit.notPositive')}
          />
        </Box>
        <Typography variant="body2" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
          {writer.text('settings.file', { path: store.path })}
        </Typography>
      </Group>
      <Instruments />
      <ReductionSettings />
      <Group title={writer.text('settings.classes')} span={3}>
        <ClassTables />
        <Typography variant="body2" sx={{ color: 'text.secondary', mt: -1 }}>
          {writer.text('settings.customary')}
        </Typography>
      </Group>
    </Box>
  )
}
