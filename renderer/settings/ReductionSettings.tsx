import { Checkbox, FormControlLabel, Stack } from '@mui/material'
import type { ReactNode } from 'react'
import {
  GEODETIC_DATUMS,
  PROJECTIONS,
  type REDUCTION_SWITCHES,
  type Reductions,
  reductionsSchema,
} from '../../shared/fieldbook/reductions'
import { DEGREE } from '../../shared/units/angle'
import { parseNumber } from '../../shared/units/number'
import { parseAngle } from '../../shared/units/parse-angle'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'
import { Group } from './Group'

type Figure = 'refraction' | 'surfaceHeight' | 'meanHeight' | 'falseEasting' | 'falseNorthing' | 'centralMeridian'

/** The meridian of a local system is published in degrees and minutes. */
function readFigure(name: Figure, text: string): number {
  const { value } = parseNumber(text)
  if (value !== undefined || name !== 'centralMeridian') return value ?? NaN
  return Number(((parseAngle(text, 'degrees').value ?? NaN) / DEGREE).toFixed(10))
}

export function ReductionSettings(): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const { reductions } = book.settings
  const change = (changes: Partial<Reductions>): undefined => {
    store.edit({ type: 'settings', settings: { reductions: { ...reductions, ...changes } } })
  }
  const tick = (name: (typeof REDUCTION_SWITCHES)[number]): ReactNode => (
    <FormControlLabel
      label={writer.text(`reduction.${name}`)}
      control={
        <Checkbox
          size="small"
          checked={reductions[name]}
          onChange={(_, isOn) => change({ [name]: isOn })}
          sx={{ py: 0 }}
        />
      }
    />
  )
  function commit(name: Figure, text: string): string | undefined {
    const { data, success } = reductionsSchema.shape[name].safeParse(text.trim() ? readFigure(name, text) : null)
    return success ? change({ [name]: data }) : writer.text('settings.badFigure')
  }
  const field = (name: Figure): ReactNode => (
    <DraftField
      label={writer.text(`setting.${name}`)}
      value={reductions[name] === null ? '' : writer.text('verbatim', { text: reductions[name] })}
      onCommit={(text) => commit(name, text)}
    />
  )

  return (
    <Group title={writer.text('settings.reductions')} span={3} columns={3}>
      <Stack spacing={1.5}>
        {tick('slope')}
        {tick('prism')}
        {tick('curvature')}
        {reductions.curvature && field('refraction')}
      </Stack>
      <Stack spacing={1.5}>
        {tick('height')}
        {reductions.height && field('surfaceHeight')}
        {reductions.height && field('meanHeight')}
      </Stack>
      <Stack spacing={1.5}>
        <Choice
          label={writer.text('setting.projection')}
          value={reductions.projection}
          options={PROJECTIONS}
          titleOf={(id) => writer.text(`projection.${id}`)}
          onChange={(projection) => change({ projection, height: projection !== 'none' })}
        />
        {reductions.projection !== 'none' && (
          <>
            {tick('scale')}
            {tick('arcToChord')}
            <Stack direction="row" spacing={1}>
              {field('falseEasting')}
              {field('falseNorthing')}
            </Stack>
            {field('centralMeridian')}
            <Choice
              label={writer.text('setting.geodeticDatum')}
              value={reductions.geodeticDatum}
              options={GEODETIC_DATUMS}
              titleOf={(id) => writer.text(`geodeticDatum.${id}`)}
              onChange={(geodeticDatum) => change({ geodeticDatum })}
              help={writer.text('setting.geodeticDatum.help')}
            />
          </>
        )}
      </Stack>
    </Group>
  )
}
