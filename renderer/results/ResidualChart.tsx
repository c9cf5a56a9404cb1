import { Box, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { BIN, WIDEST_BIN } from '../../shared/analysis/line-figures'
import { sum } from '../../shared/network/plane'
import { useWriter } from '../app/writer'
import { useResidualFigures } from './figures'

const [BAR, HEIGHT, TOP] = [30, 130, 16]

/** Standardised residuals, under the bell that they follow when the weights are right and nothing is amiss. */
export function ResidualChart(): ReactNode {
  const writer = useWriter()
  const counts = useResidualFigures(true)?.counts ?? []
  const total = sum(counts)
  if (total === 0) return null
  const expected = (size: number): number => (total * BIN * Math.exp(-(size ** 2) / 2)) / Math.sqrt(2 * Math.PI)
  const yOf = (count: number): number => TOP + HEIGHT * (1 - count / Math.max(expected(0), ...counts))
  const xOf = (size: number): number => BAR * (1 + (size + WIDEST_BIN) / BIN)
  const sizes = Array.from({ length: 20 * WIDEST_BIN + 1 }, (_, at) => at / 10 - WIDEST_BIN)
  const title = writer.text('chart.residuals', { count: total })
  return (
    <Box component="figure" sx={{ m: 0, maxWidth: 620 }}>
      <Typography component="figcaption" sx={{ fontWeight: 500 }}>
        {title}
      </Typography>
      <svg
        role="img"
        aria-label={`${title}: ${counts.join(', ')}`}
        viewBox={`0 0 ${BAR * counts.length} ${TOP + HEIGHT + 20}`}
        fontSize={11}
        fill="currentColor"
        textAnchor="middle"
      >
        {counts.map((count, at) => (
          <g key={at}>
            <rect
              x={BAR * at + 1}
              y={yOf(count)}
              width={BAR - 2}
              height={yOf(0) - yOf(count)}
              fill={`var(--mui-palette-${at === 0 || at === counts.length - 1 ? 'error' : 'primary'}-main)`}
              opacity={0.7}
            />
            <text x={BAR * (at + 0.5)} y={yOf(count) - 3}>
              {count || ''}
            </text>
          </g>
        ))}
        <path
          d={`M0 ${yOf(0)}H${BAR * counts.length}M${sizes.map((size) => `${xOf(size)} ${yOf(expected(size))}`).join('L')}`}
          fill="none"
          stroke="currentColor"
        />
        {sizes.filter(Number.isInteger).map((size) => (
          <text key={size} x={xOf(size)} y={yOf(0) + 15}>
            {writer.number(size, 0, true)}
          </text>
        ))}
      </svg>
    </Box>
  )
}
