import { Box } from '@mui/material'
import type { ReactNode } from 'react'
import { roundDown } from '../../shared/units/round-figures'
import { INK } from '../app/ink'
import { useWriter } from '../app/writer'
import type { Band } from './colours'
import type { View } from './draw'

const OVERLAY = { position: 'absolute', pointerEvents: 'none', fontSize: 11, color: INK.point } as const

export function NorthArrow(): ReactNode {
  const writer = useWriter()
  return (
    <Box
      component="svg"
      role="img"
      aria-label={writer.text('plan.north')}
      viewBox="0 0 24 52"
      sx={{ ...OVERLAY, top: 8, left: 8, width: 24 }}
    >
      <text x="12" y="11" textAnchor="middle" fontSize="12" fontWeight="700" fill="currentColor">
        {writer.text('plan.northLetter')}
      </text>
      <path d="M12 15 18 48 12 41 6 48Z" fill={INK.paper} stroke="currentColor" />
      <path d="M12 15 18 48 12 41Z" fill="currentColor" />
    </Box>
  )
}

function Bar({ label, pixels, colour }: { label: string; pixels: number; colour: string }): ReactNode {
  return (
    <Box sx={{ color: colour, whiteSpace: 'nowrap' }}>
      {label}
      <Box
        sx={{
          width: pixels,
          height: 5,
          border: 1,
          background: `linear-gradient(90deg, ${colour} 50%, ${INK.paper} 50%)`,
        }}
      />
    </Box>
  )
}

export function ScaleBars({ view: { pixelsPerMetre, magnification } }: { view: View }): ReactNode {
  const writer = useWriter()
  const units = roundDown(120 / pixelsPerMetre / writer.unitLength)
  const millimetres = roundDown((80 * 1000) / (pixelsPerMetre * magnification))
  const short = (value: number): number => Number(value.toPrecision(2))
  return (
    <Box
      role="group"
      aria-label={writer.text('plan.scale')}
      sx={{ ...OVERLAY, left: 10, bottom: 8, display: 'grid', gap: 0.5 }}
    >
      {magnification > 0 && (
        <Bar
          label={writer.text('plan.ellipseScale', { size: short(millimetres) })}
          pixels={(millimetres / 1000) * pixelsPerMetre * magnification}
          colour={INK.ellipse}
        />
      )}
      <Bar
        label={writer.text('plan.metres', { size: short(units) })}
        pixels={units * writer.unitLength * pixelsPerMetre}
        colour={INK.point}
      />
    </Box>
  )
}

export function Legend({ bands = [] }: { bands?: readonly Band[] }): ReactNode {
  const writer = useWriter()
  const entries = [
    ['plan.known', <path key="known" d="M11 1 17 12H5Z" fill="none" stroke={INK.known} strokeWidth="1.4" />],
    ['plan.new', <circle key="new" cx="11" cy="7" r="4" fill="none" stroke={INK.point} strokeWidth="1.4" />],
    ['plan.side', <path key="side" d="M0 7H22" stroke={INK.line} strokeWidth="1.4" />],
    ['plan.sight', <path key="sight" d="M0 7H22" stroke={INK.sight} strokeDasharray="5 3" />],
    ...bands.map(
      ({ title, colour, width }) =>
        [title, <path key={title} d="M0 7H22" stroke={INK[colour]} strokeWidth={width} />] as const,
    ),
  ] as const
  return (
    <Box sx={{ ...OVERLAY, right: 6, bottom: 6, px: 0.75, py: 0.25, bgcolor: INK.veil, borderRadius: 1 }}>
      {entries.map(([key, symbol]) => (
        <Box key={key} sx={{ display: 'flex', alignItems: 'center', gap: 0.75 }}>
          <svg width="22" height="14" aria-hidden>
            {symbol}
          </svg>
          {writer.text(key)}
        </Box>
      ))}
    </Box>
  )
}
