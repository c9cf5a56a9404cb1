import type { KeyboardEvent, ReactNode } from 'react'
import type { HansenChart as Chart } from '../../shared/tools/hansen-figure'
import { roundDown } from '../../shared/units/round-figures'
import { INK } from '../app/ink'
import { useWriter } from '../app/writer'
import { NUDGES } from './HansenPlan'

const CELL = 11
const LEFT = 56
const TOP = 8
/** Errors up to these multiples of the best region's bound; the last shade is for all beyond. */
const BOUNDS = [1, 1.5, 2.5, 5, 10]
const SHADES = [INK.shade0, INK.shade1, INK.shade2, INK.shade3, INK.shade4, INK.shade5]

interface Props {
  chart: Chart
  /** AB, and the error of an angle. */
  length: number
  angleStdev: number
  /** The figure on the plan, in shares of AB. */
  current: { base: number; offset: number }
  onPick: (base: number, offset: number) => void
}

/** So many cells on from the one that a value lies in, but not off the chart. */
function neighbour(cells: readonly number[], value: number, by: number): number {
  const at = Math.round((value - cells[0]) / (cells[1] - cells[0])) + by
  return cells[Math.max(0, Math.min(cells.length - 1, at))]
}

export function HansenChart({
  chart: { bases, offsets, errors, good },
  length,
  angleStdev,
  current,
  onPick,
}: Props): ReactNode {
  const writer = useWriter()
  const [width, height] = [bases.length * CELL, offsets.length * CELL]
  const across = (base: number): number => LEFT + ((base - bases[0]) / (bases[1] - bases[0]) + 0.5) * CELL
  const down = (offset: number): number =>
    TOP + height - ((offset - offsets[0]) / (offsets[1] - offsets[0]) + 0.5) * CELL
  const millimetres = (error: number): string => writer.number(1000 * error * length * angleStdev, 0)
  const step = roundDown(length / 2.4)
  const ticks = (shares: readonly number[]): number[] =>
    Array.from({ length: Math.floor((shares[shares.length - 1] * length) / step) }, (_, at) =>
      Number(((at + 1) * step).toPrecision(6)),
    )
  const legend = TOP + height + 46

  function nudge({ key }: KeyboardEvent): void {
    const by = NUDGES[key]
    if (by) onPick(neighbour(bases, current.base, by.y), neighbour(offsets, current.offset, by.x))
  }

  return (
    <svg
      role="img"
      tabIndex={0}
      onKeyDown={nudge}
      aria-label={writer.text('planner.chart')}
      viewBox={`0 0 ${LEFT + width + 12} ${legend + 40}`}
      fontSize={11}
      fill={INK.point}
      style={{ width: '100%', height: '100%' }}
    >
      {offsets.flatMap((offset, row) =>
        bases.map((base, column) => (
          <rect
            key={`${row} ${column}`}
            x={across(base) - CELL / 2}
            y={down(offset) - CELL / 2}
            width={CELL}
            height={CELL}
            shapeRendering="crispEdges"
            cursor="pointer"
            fill={SHADES[BOUNDS.filter((bound) => errors[row][column] > bound * good).length]}
            onClick={() => onPick(base, offset)}
          >
            <title>{`${millimetres(errors[row][column])} ${writer.text('unit.mm')}`}</title>
          </rect>
        )),
      )}
      <circle
        cx={across(current.base)}
        cy={down(current.offset)}
        r={6}
        fill="none"
        stroke={INK.active}
        strokeWidth={3}
        pointerEvents="none"
      />
      {ticks(bases).map((metres) => (
        <text key={metres} x={across(metres / length)} y={TOP + height + 14} textAnchor="middle">
          {writer.text('verbatim', { text: metres })}
        </text>
      ))}
      {ticks(offsets).map((metres) => (
        <text key={metres} x={LEFT - 5} y={down(metres / length) + 4} textAnchor="end">
          {writer.text('verbatim', { text: metres })}
        </text>
      ))}
      <text x={LEFT + width / 2} y={TOP + height + 30} textAnchor="middle">
        {writer.text('planner.base')}
      </text>
      <text transform={`translate(12 ${TOP + height / 2}) rotate(-90)`} textAnchor="middle">
        {writer.text('planner.offset')}
      </text>
      {SHADES.map((shade, at) => (
        <g
          key={shade}
          transform={at === 0 ? `translate(${LEFT} ${legend})` : `translate(${LEFT + (at - 1) * 86} ${legend + 18})`}
        >
          <rect width={12} height={12} fill={shade} />
          <text x={16} y={10}>
            {at === 0
              ? writer.text('planner.best', { error: millimetres(good) })
              : `${at < BOUNDS.length ? '≤' : '>'} ${millimetres(good * BOUNDS[Math.min(at, BOUNDS.length - 1)])} ${writer.text('unit.mm')}`}
          </text>
        </g>
      ))}
    </svg>
  )
}
