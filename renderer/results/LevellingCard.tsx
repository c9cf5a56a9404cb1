import { Paper, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { type LevellingLine, lineTitle } from '../../shared/analysis/levelling'
import { sum } from '../../shared/network/plane'
import { millimetres } from '../../shared/statements/model'
import { useWriter } from '../app/writer'
import { Gauge } from './ClosureCard'

export function LevellingCard({ line }: { line: LevellingLine }): ReactNode {
  const writer = useWriter()
  const { sections, misclosure } = line
  const [kilometres, setUps] = (['kilometres', 'setUps'] as const).map((size) =>
    sum(sections.map((one) => one[size] ?? NaN)),
  )
  const sizes = [
    kilometres > 0 && `${writer.text('column.length')}: ${writer.number(kilometres, 2)}`,
    setUps > 0 && `${writer.text('column.setUps')}: ${setUps}`,
  ]
  return (
    <Paper sx={{ p: 1.5 }}>
      <Typography sx={{ fontWeight: 500, overflowWrap: 'anywhere', mb: 0.5 }}>{lineTitle(line)}</Typography>
      <Gauge
        label={writer.text('closure.height')}
        check={misclosure}
        value={`${millimetres(misclosure.value, writer, true)} ${writer.text('unit.mm')}`}
        limit={`±${millimetres(misclosure.limit, writer)} ${writer.text('unit.mm')}`}
      />
      <Typography variant="body2">{sizes.filter(Boolean).join(' · ')}</Typography>
    </Paper>
  )
}
