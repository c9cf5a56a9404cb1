import { readName } from '../../fieldbook/columns'
import { type HeadOf, type Place, type Row, type Sheet, isBlank } from '../../fieldbook/fieldbook'
import { FACE_LEFT, FACE_RIGHT } from '../../fieldbook/figures'
import { DEGREE, TURN, wrapHalfTurn } from '../../units/angle'
import type { NetworkBuilder } from '../builder'

export type JournalHead = HeadOf<'journal'>

/** One row of a journal. A figure that is missing, bad or switched off is undefined. */
export interface Pointing {
  at: (column: string) => Place
  target: string
  /** Undefined until `splitSets` has told it, where neither the row nor its vertical circle does. */
  face?: number
  circle?: number
  vertical?: number
  slope?: number
  distance?: number
  rise?: number
  bearing?: number
  /** The instrument's height less the target's. Null after a bad cell. */
  heights: number | null
  label: string
}

export interface SetUp {
  station: string
  pointings: Pointing[]
}

const FIGURES = [
  ['circle', 'angle'],
  ['vertical', 'vertical'],
  ['slope', 'distance'],
  ['distance', 'distance'],
  ['rise', 'coordinate'],
  ['bearing', 'angle'],
] as const

function faceByVertical(reading: number, { vertical }: JournalHead): number | undefined {
  if (vertical === 'zenith') return reading > Math.PI ? FACE_RIGHT : FACE_LEFT
  return vertical === 'horizon' && Math.abs(wrapHalfTurn(reading)) > 90 * DEGREE ? FACE_RIGHT : undefined
}

/** The zenith angle that a reading stands for, index error and all. */
export function zenithOf(reading: number, face: number | undefined, { vertical }: JournalHead): number {
  if (vertical === 'zenith') return Math.min(reading, TURN - reading)
  const signed = wrapHalfTurn(reading)
  if (Math.abs(signed) > 90 * DEGREE) return 90 * DEGREE - wrapHalfTurn(Math.PI - reading)
  return 90 * DEGREE - (vertical === 'horizon' && face === FACE_RIGHT ? -signed : signed)
}

function readFigures(row: Row, pointing: Pointing, head: JournalHead, builder: NetworkBuilder): void {
  const { at } = pointing
  for (const [column, type] of FIGURES) pointing[column] = builder.figure(row, at(column), type) ?? undefined
  const { vertical } = pointing
  if (vertical !== undefined && (head.vertical === 'none' || (head.vertical === 'zenith' && vertical < 0))) {
    builder.report('error', at('vertical'), 'journal.wrongCircle')
    pointing.vertical = undefined
  }
  const typed = builder.figure(row, at('face'), 'face')
  const implied = pointing.vertical === undefined ? undefined : faceByVertical(pointing.vertical, head)
  pointing.face = typed ?? implied
  const isAtOdds = typed && implied && typed !== implied
  if (isAtOdds) builder.report('error', at('face'), 'journal.faceAtOdds')
  if (isAtOdds || typed === null) pointing.circle = pointing.vertical = undefined
}

/** An empty station repeats the one above, and within a station so do the set and the two heights. */
export function readSetUps({ head, rows }: Sheet<JournalHead>, builder: NetworkBuilder): SetUp[] {
  const setUps: SetUp[] = []
  let label = ''
  let heights: Partial<Record<'instrumentHeight' | 'targetHeight', number | null>> = {}

  rows.forEach((row, index) => {
    if (isBlank(row)) return
    const at = (column: string): Place => ({ sheet: head.id, row: index, column })
    const station = readName(row.station)
    if (station && station !== setUps.at(-1)?.station) {
      setUps.push({ station, pointings: [] })
      ;[label, heights] = ['', {}]
      if (/^\?\d*$/.test(station)) builder.report('warning', at('station'), 'journal.unnamedStation')
    }
    label = row.set?.trim() || label
    for (const column of ['instrumentHeight', 'targetHeight'] as const) {
      const typed = builder.figure(row, at(column), 'coordinate')
      if (typed !== undefined) heights[column] = typed
    }
    const { instrumentHeight = 0, targetHeight = 0 } = heights
    const pointing: Pointing = {
      at,
      target: readName(row.target),
      heights: instrumentHeight === null || targetHeight === null ? null : instrumentHeight - targetHeight,
      label,
    }
    readFigures(row, pointing, head, builder)

    const setUp = setUps.at(-1)
    const { target } = pointing
    if (FIGURES.every(([column]) => !row[column]?.trim())) {
      if (target) builder.report('unfinished', at('target'), 'row.nothingMeasured', { point: target })
    } else if (FIGURES.every(([column]) => pointing[column] === undefined)) return
    else if (!setUp) builder.report('unfinished', at('station'), 'row.noStation')
    else if (!target) builder.report('unfinished', at('target'), 'row.noTarget')
    else if (target === setUp.station) builder.report('error', at('target'), 'row.samePoint', { point: target })
    else {
      const givesHeight = head.heights !== 'none' && pointing.vertical !== undefined && (row.slope ?? row.distance)
      if (givesHeight && instrumentHeight && heights.targetHeight === undefined) {
        builder.report('warning', at('targetHeight'), 'journal.noTargetHeight')
        heights.targetHeight = 0
      }
      setUp.pointings.push(pointing)
    }
  })
  return setUps
}
