import type { Row, Sheet } from '../fieldbook/fieldbook'
import { refuse } from '../language/message'
import { type Axes, type XY, fromAxes, toAxes } from '../units/axes'
import { parseNumber, plainDashes } from '../units/number'

type Turn = (pair: XY) => XY

/** By the text, so that a figure keeps its digits and its unit. Axes differ only by their order and their signs. */
function withPair(row: Row, columns: [string, string], turn: Turn, blank = ''): Row {
  const texts = columns.map((column) => plainDashes(row[column]?.trim() || blank))
  if (texts.includes('')) return row
  const taken = (source: number): string => {
    const text = texts[Math.abs(source) - 1]
    return source > 0 ? text : text.startsWith('-') ? text.slice(1) : `-${text.replace(/^\+/, '')}`
  }
  const { x, y } = turn({ x: 1, y: 2 })
  return { ...row, [columns[0]]: taken(x), [columns[1]]: taken(y) }
}

export function convertPoint(row: Row, from: Axes, to: Axes): Row {
  return from === to ? row : withPair(row, ['x', 'y'], (pair) => toAxes(fromAxes(pair, from), to))
}

function convertVector(row: Row, turn: Turn): Row {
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
