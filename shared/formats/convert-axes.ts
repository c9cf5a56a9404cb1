import type { Row, Sheet } from '../fieldbook/fieldbook'
import { refuse } from '../language/message'
import { type Axes, type XY, fromAxes, toAxes } from '../units/axes'
import { parseNumber } from '../units/number'

type Turn = (pair: XY) => XY

function withPair(row: Row, [first, second]: [string, string], turn: Turn, blank = ''): Row {
  const [x, y] = [row[first], row[second]].map((text) => parseNumber(text || blank).value)
  if (x === undefined || y === undefined) return row
  const turned = turn({ x, y })
  return { ...row, [first]: String(turned.x), [second]: String(turned.y) }
}

export function convertPoint(row: Row, from: Axes, to: Axes): Row {
  return from === to ? row : withPair(row, ['x', 'y'], (pair) => toAxes(fromAxes(pair, from), to))
}

function convertVector(row: Row, turn: Turn): Row {
  // Axes differ only by their order and their signs, which this shows.
  const { x, y } = turn({ x: 1, y: 2 })
  const [sx, sy] = Math.abs(x) === 1 ? [row.sx, row.sy] : [row.sy, row.sx]
  const cxy = String(Math.sign(x * y) * (parseNumber(row.cxy ?? '').value ?? 0))
  return { ...withPair(withPair(row, ['dx', 'dy'], turn), ['cxz', 'cyz'], turn, '0'), sx: sx ?? '', sy: sy ?? '', cxy }
}

/** A sheet's rows, as they are written in other axes. */
export function convertRows({ head, rows }: Sheet, from: Axes, to: Axes): Sheet['rows'] {
  if (from === to) return rows
  if (head.kind === 'points') return rows.map((row) => convertPoint(row, from, to))
  if (head.kind === 'vectors') return rows.map((row) => convertVector(row, (pair) => toAxes(fromAxes(pair, from), to)))
  if (head.kind === 'correlated' && rows.some(({ kind = '' }) => /^d?[xy]$/.test(kind))) refuse('file.correlatedAxes')
  return rows
}
