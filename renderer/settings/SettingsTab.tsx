import { Box, Paper, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { CLASS_IDS } from '../../shared/fieldbook/classes'
import { METHODS, STDEV_SCALES, type Settings, settingsSchema } from '../../shared/fieldbook/settings'
import type { TextKey } from '../../shared/language/message'
import { axesText } from '../../shared/statements/model'
import { AXES } from '../../shared/units/axes'
import { ANGLE_FORMATS } from '../../shared/units/format-angle'
import { parseNumber } from '../../shared/units/number'
import { BARE_ANGLES } from '../../shared/units/parse-angle'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'
import { ClassTable } from './ClassTable'

const TEXTS = ['title', 'organisation', 'coordinateSystem', 'heightSystem', 'computedBy', 'checkedBy', 'date'] as const

function Group({
  title,
  columns = 1,
  span = 1,
  children,
}: {
  title: string
  columns?: number
  span?: number
  children: ReactNode
}): ReactNode {
  return (
    <Paper component="section" sx={{ p: 2, gridColumn: `span ${span}` }}>
      <Typography component="h2" sx={{ fontWeight: 500, fontSize: 15, mb: 2 }}>
        {title}
      </Typography>
      <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}>{children}</Box>
    </Paper>
  )
}

export function SettingsTab(): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const { settings } = book
  // Until something is typed, bare angles can follow the notation without changing what any cell means.
  const isUnmeasured = book.sheets.every(({ head, rows }) => head.kind === 'points' || rows.length === 0)
  const change = (changes: Partial<Settings>): undefined => {
    store.edit({ type: 'settings', settings: changes })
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
        <Choice
          label={writer.text('setting.lengthDecimals')}
          value={String(settings.lengthDecimals)}
          options={['2', '3', '4']}
          titleOf={(decimals) =>
            writer.text('plan.metres', { size: { number: 10 ** -Number(decimals), decimals: Number(decimals) } })
          }
          onChange={(decimals) => change({ lengthDecimals: Number(decimals) })}
        />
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
      <Group title={writer.text('settings.classes')} span={3}>
        <ClassTable />
        <Typography variant="body2" sx={{ color: 'text.secondary', mt: -1 }}>
          {writer.text('settings.customary')}
        </Typography>
      </Group>
    </Box>
  )
}
