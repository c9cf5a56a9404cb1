import { freeSheetId } from '../../shared/fieldbook/fieldbook'
import { seeds } from './simulate'

export function randomEdit(random, book) {
  const rows = seeds(random.whole(0, 3)).map(() => ({
    name: random.pick(['A', "'; DROP TABLE sheet; --", 'ПЗ\n1', '\u0000', '\ud83d']),
    angle: String(random.whole(0, 999)),
  }))
  const insertion = {
    type: 'insert-sheet',
    at: random.whole(0, 5),
    sheet: { head: { id: freeSheetId(book.sheets), name: '', kind: 'points' }, rows },
  }
  if (book.sheets.length === 0) return insertion
  const { head } = random.pick(book.sheets)
  const splice = { type: 'rows', sheet: head.id, at: random.whole(0, 9), remove: random.whole(0, 3), rows }
  const settings = {
    type: 'settings',
    settings: { title: String(random.uniform()), lengthDecimals: random.whole(2, 4) },
  }
  return random.pick([
    splice,
    splice,
    splice,
    insertion,
    settings,
    { type: 'head', head: { ...head, name: String(random.uniform()) } },
    { type: 'remove-sheet', sheet: head.id },
  ])
}
