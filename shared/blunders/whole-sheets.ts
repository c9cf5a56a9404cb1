import { type Edit, writeCells } from '../fieldbook/edits'
import { type Sheet, isBlank, sheetsOf } from '../fieldbook/fieldbook'
import { MENDED, mendCells } from '../fieldbook/mends'
import { sheetTitle } from '../fieldbook/problem'
import { message } from '../language/message'
import type { Case } from './case'
import type { Suspect } from './suspect'
import { type Trial, critical, isConsistent } from './trial'

const MOST_SHEETS = 12

const firstRow = ({ rows }: Sheet): number => rows.findIndex((row) => !isBlank(row))

function senseSuspect(inCase: Case, sheet: Sheet): Suspect[] {
  const { head } = sheet
  if (firstRow(sheet) < 0 || (head.kind !== 'traverse' && !('counterclockwise' in head))) return []
  const [was, meant] =
    head.kind === 'traverse'
      ? ([`hand.${head.hand}`, head.hand === 'left' ? 'hand.right' : 'hand.left'] as const)
      : head.counterclockwise
        ? (['counterclockwise', 'clockwise'] as const)
        : (['clockwise', 'counterclockwise'] as const)
  const turned =
    head.kind === 'traverse'
      ? { ...head, hand: head.hand === 'left' ? ('right' as const) : ('left' as const) }
      : { ...head, counterclockwise: !head.counterclockwise }
  const place = { sheet: head.id, row: firstRow(sheet), column: 'angle' }
  const edits: Edit[] = [{ type: 'head', head: turned }, writeCells(sheet, place.row, [{ [`${MENDED}sense`]: was }])]
  const proposal = message('slip.sense', { written: message(`option.${was}`), meant: message(`option.${meant}`) })
  const finding = message('suspect.sense', { sheet: sheetTitle(head) })
  return [
    {
      kind: 'sense',
      from: '',
      to: '',
      size: null,
      test: null,
      finding,
      place,
      cells: [],
      slip: { kind: 'hand', place, proposal, edits, effect: inCase.effectOf(edits, [], false) },
    },
  ]
}

function axesSuspect(inCase: Case): Suspect[] {
  const sheets = sheetsOf(inCase.book, 'points')
  const edits = sheets.flatMap((sheet) =>
    sheet.rows.flatMap(({ x, y }, row) => (x && y ? mendCells(sheet, row, { x: y, y: x }) : [])),
  )
  if (edits.length < 2 || edits.length > 2000) return []
  const place = { sheet: sheets[0].head.id, row: Math.max(0, firstRow(sheets[0])), column: 'x' }
  const slip = {
    kind: 'swap' as const,
    place,
    proposal: message('slip.axes'),
    edits,
    effect: inCase.effectOf(edits, [], false),
  }
  return [
    {
      kind: 'axes',
      from: '',
      to: '',
      size: null,
      test: null,
      finding: message('suspect.axes'),
      place,
      cells: [],
      slip,
    },
  ]
}

/**
 * Slips that spoil a whole sheet: left angles for right ones, and X for Y. Either gives a mirror image, so often both fit.
 * They are offered where they do better than `rival`, the price of the best explanation by single blunders.
 */
export function wholeSheetSuspects(inCase: Case, rival: number, freedom: number): Suspect[] {
  const suspects = [
    ...inCase.book.sheets.slice(0, MOST_SHEETS).flatMap((sheet) => senseSuspect(inCase, sheet)),
    ...axesSuspect(inCase),
  ]
  const fitsFarBetter = (trial: Trial | null): boolean =>
    trial !== null &&
    trial.solution.degreesOfFreedom >= freedom &&
    (isConsistent(trial) ? trial.cost < rival : 10 * (trial.cost + critical(1)) < rival)
  return suspects.filter(({ slip }) => slip && fitsFarBetter(inCase.adjust(inCase.reduceWith(slip.edits), [])))
}
