import type { ReactNode } from 'react'
import { writeCells } from '../../shared/fieldbook/edits'
import { type Place, type Sheet, isFormHead } from '../../shared/fieldbook/fieldbook'
import { finishTyping } from '../app/typing'
import { useProject } from '../project/store'
import { FIGURES } from './figures'
import { Sketch } from './Sketch'
import { trilaterationFigure } from './trilateration-figure'

/** The everyday sheets need no sketch, except as part of a published method. */
export function SheetSketch({
  sheet,
  active,
  onPlace,
}: {
  sheet: Sheet
  active: Place
  onPlace: (place: Place) => void
}): ReactNode {
  const { store, book, report } = useProject()
  const { head } = sheet
  if (!isFormHead(head) && head.kind !== 'observations' && head.kind !== 'traverse') return null
  const { id, kind } = head
  if (kind === 'traverse' && book.settings.method !== 'counter-traverse') return null
  if (kind === 'observations' && !book.sheets.some(({ head }) => head.kind === 'central-systems')) return null
  const figure =
    kind === 'trilateration'
      ? trilaterationFigure(sheet, active.row, report?.known ?? [], book.settings)
      : FIGURES[kind](sheet, active.row)

  function pick(row: number, column: string, choice?: string): void {
    finishTyping()
    const current = store.state.book.sheets.find(({ head }) => head.id === id)
    if (choice && current) store.edit(writeCells(current, row, [{ [column]: choice }]))
    onPlace({ sheet: id, row, column })
  }
  return <Sketch figure={figure} active={active} onPick={pick} />
}
