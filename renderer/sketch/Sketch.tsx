import { Box } from '@mui/material'
import { type ReactNode, useRef } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { bearingOf, centroid, polarPoint } from '../../shared/network/plane'
import { wrapTurn } from '../../shared/units/angle'
import type { XY } from '../../shared/units/axes'
import { INK } from '../app/ink'
import { useWriter } from '../app/writer'
import { onPress } from '../widgets/keys'
import { useViewport } from '../widgets/viewport'
import type { Corner, Figure, Measure } from './figures'

const HEIGHT = 176
const MARGIN = 30

// Pixels, still with x up and y to the right.
const svg = ({ x, y }: XY): { x: number; y: number } => ({ x: y, y: HEIGHT - x })
const pair = (position: XY): string => `${svg(position).x} ${svg(position).y}`

function MeasureMark({
  measure: { kind, label },
  at: [station, first, second],
  isActive,
  onPick,
}: {
  measure: Measure
  at: XY[]
  isActive: boolean
  onPick: () => void
}): ReactNode {
  const [start, end] =
    kind === 'angle' ? [bearingOf(station, first), bearingOf(station, second)] : [0, bearingOf(station, first)]
  const sweep = wrapTurn(end - start)
  const radius = kind === 'bearing' ? 16 : sweep < 0.9 ? 36 : 22
  const arc = `M${pair(polarPoint(station, start, radius))} A${radius} ${radius} 0 ${Number(sweep > Math.PI)} 1 ${pair(polarPoint(station, end, radius))}`
  const path = { side: `M${pair(station)} L${pair(first)}`, angle: arc, bearing: `${arc} M${pair(station)} v-26` }[kind]
  const labelAt =
    kind === 'side'
      ? polarPoint(centroid([station, first]), end - Math.PI / 2, 10)
      : polarPoint(station, start + sweep / 2, radius + 12)
  return (
    <g
      onMouseDown={(event) => event.preventDefault()}
      onClick={onPick}
      cursor="pointer"
      data-active={isActive || undefined}
    >
      <path
        d={path}
        fill="none"
        stroke={isActive ? INK.active : kind === 'side' ? 'transparent' : INK.ellipse}
        strokeWidth={isActive ? 3 : 1.2}
      />
      <text {...svg(labelAt)} fill={isActive ? INK.active : INK.ellipse} fontWeight={isActive ? 700 : 400}>
        {label}
      </text>
    </g>
  )
}

interface Props {
  figure: Figure
  active: Omit<Place, 'sheet'>
  onPick: (row: number, column: string, choice?: string) => void
}

/** Shows which point, angle or side the active cell means. A click on one goes to its cell. */
export function Sketch({ figure: { corners, lines, measures }, active, onPick }: Props): ReactNode {
  const writer = useWriter()
  const box = useRef<HTMLDivElement>(null)
  const { width } = useViewport(box)
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)]
  const [bottom, top, left, right] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)]
  const scale = Math.max(
    0,
    Math.min((HEIGHT - 2 * MARGIN) / (top - bottom || 1), (width - 4 * MARGIN) / (right - left || 1)),
  )
  const fitted = ({ x, y }: XY): XY => ({
    x: HEIGHT / 2 + (x - (top + bottom) / 2) * scale,
    y: width / 2 + (y - (left + right) / 2) * scale,
  })
  const middle = fitted(centroid(corners))
  const isActive = (cell: Corner['cell']): boolean => cell?.[0] === active.row && cell[1] === active.column

  return (
    <Box ref={box} sx={{ height: HEIGHT, flex: 'none', bgcolor: INK.paper, borderTop: 1, borderColor: 'divider' }}>
      <svg
        role="group"
        aria-label={writer.text('sketch.title')}
        width={width}
        height={HEIGHT}
        fontSize={13}
        textAnchor="middle"
        dominantBaseline="central"
      >
        <path
          d={lines.map(([from, to]) => `M${pair(fitted(from))} L${pair(fitted(to))}`).join(' ')}
          stroke={INK.line}
        />
        {measures.map((measure) => (
          <MeasureMark
            key={measure.cell[1]}
            measure={measure}
            at={measure.corners.map(fitted)}
            isActive={isActive(measure.cell)}
            onPick={() => onPick(...measure.cell)}
          />
        ))}
        {corners.map((corner, at) => {
          const { label, cell, choice } = corner
          const position = fitted(corner)
          const colour = isActive(cell) ? INK.active : choice ? INK.ellipse : INK.point
          const pick = cell && { onClick: () => onPick(...cell, choice), cursor: 'pointer' }
          const button = choice &&
            cell && {
              role: 'button',
              tabIndex: 0,
              onKeyDown: onPress(() => onPick(...cell, choice)),
              'aria-label': writer.text(choice === 'left' ? 'side.left' : 'side.right'),
            }
          return (
            <g
              key={at}
              onMouseDown={(event) => event.preventDefault()}
              data-active={isActive(cell) || undefined}
              {...pick}
            >
              <circle
                cx={svg(position).x}
                cy={svg(position).y}
                r={choice ? 10 : 4}
                fill={choice ? INK.ellipseFill : INK.paper}
                stroke={colour}
                strokeWidth={1.6}
                strokeDasharray={choice && '3 2'}
                {...button}
              />
              <text
                {...svg(polarPoint(position, bearingOf(middle, position) || Math.PI, choice ? 22 : 15))}
                fill={colour}
                fontWeight={500}
                stroke={INK.paper}
                strokeWidth={3}
                paintOrder="stroke"
              >
                {choice ? `${label}?` : label}
              </text>
            </g>
          )
        })}
      </svg>
    </Box>
  )
}
