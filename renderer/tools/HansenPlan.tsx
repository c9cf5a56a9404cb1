import type { KeyboardEvent, PointerEvent, ReactNode } from 'react'
import type { PointAccuracy } from '../../shared/analysis/report'
import { centroid, distanceOf } from '../../shared/network/plane'
import { DEGREE } from '../../shared/units/angle'
import type { XY } from '../../shared/units/axes'
import { roundDown } from '../../shared/units/round-figures'
import { INK } from '../app/ink'
import { useWriter } from '../app/writer'

const SIZE = 500
/** The view is this many times AB across. */
const REACH = 3.4
export const NUDGES: Partial<Record<string, XY>> = {
  ArrowUp: { x: 1, y: 0 },
  ArrowDown: { x: -1, y: 0 },
  ArrowLeft: { x: 0, y: -1 },
  ArrowRight: { x: 0, y: 1 },
}

interface Props {
  /** A, B, P and Q. */
  points: XY[]
  accuracies: PointAccuracy[] | null
  angleStdev: number
  onMove: (point: number, position: XY) => void
}

export function HansenPlan({ points, accuracies, angleStdev, onMove }: Props): ReactNode {
  const writer = useWriter()
  const length = distanceOf(points[0], points[1])
  const centre = centroid(points.slice(0, 2))
  const scale = SIZE / (REACH * length)
  const screen = points.map(({ x, y }) => [SIZE / 2 + (y - centre.y) * scale, SIZE / 2 - (x - centre.x) * scale])
  // The same for every figure, so that a worse one is seen to be worse.
  const ellipseScale = 24 / (length * angleStdev)
  const bar = roundDown(50_000 / ellipseScale)

  function drag(event: PointerEvent<SVGCircleElement>, point: number): void {
    const matrix = event.currentTarget.ownerSVGElement?.getScreenCTM()
    if (!matrix || !event.currentTarget.hasPointerCapture(event.pointerId)) return
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse())
    const inside = (value: number): number => Math.max(0, Math.min(SIZE, value)) - SIZE / 2
    onMove(point, { x: centre.x - inside(at.y) / scale, y: centre.y + inside(at.x) / scale })
  }
  function nudge({ key }: KeyboardEvent, point: number): void {
    const by = NUDGES[key]
    if (by) onMove(point, { x: points[point].x + (by.x * length) / 50, y: points[point].y + (by.y * length) / 50 })
  }

  return (
    <svg
      role="group"
      aria-label={writer.text('planner.drag')}
      viewBox={`0 0 ${SIZE} ${SIZE}`}
      fontSize={14}
      fill={INK.point}
      style={{ width: '100%', height: '100%', touchAction: 'none' }}
    >
      <path d={`M${screen[0].join(' ')} L${screen[1].join(' ')}`} stroke={INK.known} strokeWidth={2} />
      <path
        d={`M${[2, 0, 3, 1, 2, 3].map((at) => screen[at].join(' ')).join(' L')}`}
        stroke={INK.sight}
        strokeDasharray="6 4"
        fill="none"
      />
      {accuracies?.map(({ ellipse: { a, b, bearing } }, at) => (
        <ellipse
          key={at}
          transform={`translate(${screen[at + 2].join(' ')}) rotate(${bearing / DEGREE})`}
          rx={Math.min(b * ellipseScale, 4 * SIZE)}
          ry={Math.min(a * ellipseScale, 4 * SIZE)}
          fill={INK.ellipseFill}
          stroke={INK.ellipse}
        />
      ))}
      {screen.map(([x, y], at) => (
        <g key={at} transform={`translate(${x} ${y})`}>
          {at < 2 ? (
            <path d="M0 -9 8 5H-8Z" fill={INK.paper} stroke={INK.known} strokeWidth={1.5} />
          ) : (
            <circle
              role="button"
              aria-label={'ABPQ'[at]}
              tabIndex={0}
              r={8}
              fill={INK.paper}
              stroke={INK.active}
              strokeWidth={3}
              cursor="move"
              onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
              onPointerMove={(event) => drag(event, at)}
              onKeyDown={(event) => nudge(event, at)}
            />
          )}
          <text x={11} y={-10} fontWeight={500} pointerEvents="none">
            {'ABPQ'[at]}
          </text>
        </g>
      ))}
      <g transform={`translate(10 ${SIZE - 12})`} fill={INK.ellipse} fontSize={12}>
        <text y={-5}>{writer.text('plan.ellipseScale', { size: Number(bar.toPrecision(2)) })}</text>
        <rect width={(bar / 1000) * ellipseScale} height={4} />
      </g>
    </svg>
  )
}
