import { type ClipboardEvent, type KeyboardEvent, useState } from 'react'
import { useFinishTyping } from '../app/typing'
import { formatBlock, parseBlock } from './clipboard'
import { type GridSource, type Position, type Range, mapRange, rangeOf } from './model'

interface Draft {
  /** What the user typed, which the suggestions are matched against. */
  typed: string
  /** The suggestion that stands in its place, or −1. */
  picked: number
  /** Opened on the cell's own text, so the arrow keys move the caret. */
  isCorrecting: boolean
}

export interface Editing {
  range: Range
  /** Null when no cell is being typed. */
  text: string | null
  suggestions: string[]
  picked: number
  type: (text: string) => void
  correct: () => void
  commit: (text?: string) => void
  moveTo: (position: Position, extend?: boolean) => void
  onKeyDown: (event: KeyboardEvent) => void
  onCopy: (event: ClipboardEvent, isCut: boolean) => void
  onPaste: (event: ClipboardEvent) => void
}

const PAGE = 15

/** The keyboard and clipboard of a spreadsheet, over a source of cells. */
export function useEditing(source: GridSource, active: Position, onActive: (position: Position) => void): Editing {
  const [draft, setDraft] = useState<Draft | null>(null)
  // A selection holds only as long as the active cell stays where the selection left it.
  const [selection, setSelection] = useState<{ anchor: Position; end: Position } | null>(null)
  const [mayLeave, setMayLeave] = useState(false)
  const anchor = selection?.end.row === active.row && selection.end.column === active.column ? selection.anchor : active
  const range = rangeOf(anchor, active)
  const lastColumn = source.columns.length - 1
  const suggestions = draft ? source.suggestionsFor(active, draft.typed) : []
  const text = draft && (suggestions[draft.picked] ?? draft.typed)

  function commit(final = text ?? undefined): void {
    if (final !== undefined && final !== source.textAt(active)) source.write(active, [[final]])
    setDraft(null)
  }
  useFinishTyping(commit)

  function select({ row, column }: Position, from?: Position): void {
    const end = { row: Math.max(0, row), column: Math.max(0, Math.min(lastColumn, column)) }
    setSelection(from ? { anchor: from, end } : null)
    onActive(end)
  }
  function moveTo(position: Position, extend = false): void {
    commit()
    select(position, extend ? anchor : undefined)
  }
  function correct(): void {
    setDraft(
      draft ?? {
        typed: source.columns[active.column].isChoice ? '' : source.textAt(active),
        picked: -1,
        isCorrecting: true,
      },
    )
  }
  function pick(step: number): void {
    const typed = draft?.typed ?? ''
    const count = source.suggestionsFor(active, typed).length + 1
    setDraft({ typed, isCorrecting: false, picked: (((draft?.picked ?? -1) + 1 + step + count) % count) - 1 })
  }
  const clear = (): void =>
    source.write(
      { row: range.top, column: range.left },
      mapRange(range, () => ''),
    )

  function destinationOf({ key, ctrlKey, shiftKey }: KeyboardEvent): Position | undefined {
    const { row, column } = active
    const lastRow = Math.max(0, source.rowCount - 1)
    const back = column > 0 ? { row, column: column - 1 } : { row: row - 1, column: row > 0 ? lastColumn : 0 }
    const vertical: Partial<Record<string, Position>> = {
      Enter: back,
      Tab: shiftKey ? back : column < lastColumn ? { row, column: column + 1 } : { row: row + 1, column: 0 },
      ArrowUp: { row: ctrlKey ? 0 : row - 1, column },
      ArrowDown: { row: ctrlKey ? lastRow : row + 1, column },
      PageUp: { row: row - PAGE, column },
      PageDown: { row: row + PAGE, column },
    }
    const horizontal: Partial<Record<string, Position>> = {
      ArrowLeft: { row, column: ctrlKey ? 0 : column - 1 },
      ArrowRight: { row, column: ctrlKey ? lastColumn : column + 1 },
      Home: { row: ctrlKey ? 0 : row, column: 0 },
      End: { row: ctrlKey ? lastRow : row, column: lastColumn },
    }
    return vertical[key] ?? (draft?.isCorrecting ? undefined : horizontal[key])
  }

  /** Returns false for a key that belongs to the text or to the browser. */
  function handle(event: KeyboardEvent): boolean {
    const { key, code, shiftKey } = event
    const withControl = event.ctrlKey || event.metaKey
    const destination = destinationOf(event)
    const rows = range.bottom - range.top + 1
    if (key === 'Enter' && !shiftKey) {
      commit()
      const next = source.after(active)
      if (next) select(next)
    } else if (code === 'NumpadMultiply' && source.suggestionsFor(active, draft?.typed ?? '').length > 0) pick(1)
    else if (suggestions.length > 0 && (key === 'ArrowDown' || (key === 'ArrowUp' && draft?.picked !== -1)))
      pick(key === 'ArrowDown' ? 1 : -1)
    else if (destination) moveTo(destination, shiftKey && key !== 'Tab' && key !== 'Enter')
    else if (key === 'Escape') setDraft(null)
    else if (draft) return false
    else if (key === 'F2') correct()
    else if (key === 'F4' || code === 'NumpadDivide') source.toggle(range)
    else if (key === 'Insert' && !shiftKey && !withControl) source.insertRows(range.top, rows)
    else if (key === 'Delete' && withControl) {
      source.removeRows(range.top, rows)
      select({ row: range.top, column: active.column })
    } else if ((key === 'Delete' && !shiftKey) || key === 'Backspace') clear()
    else if (code === 'KeyA' && withControl)
      select({ row: 0, column: 0 }, { row: Math.max(0, source.rowCount - 1), column: lastColumn })
    else return false
    return true
  }

  return {
    range,
    text,
    suggestions,
    picked: draft?.picked ?? -1,
    type: (typed) => setDraft({ typed, picked: -1, isCorrecting: draft?.isCorrecting ?? false }),
    correct,
    commit,
    moveTo,
    onKeyDown(event) {
      // Tab moves between cells, so it is Escape and then Tab that leaves the grid.
      if (event.key !== 'Shift') setMayLeave(event.key === 'Escape' && !draft)
      if (event.nativeEvent.isComposing || event.altKey || (event.key === 'Tab' && mayLeave)) return
      if (handle(event)) event.preventDefault()
    },
    onCopy(event, isCut) {
      if (draft) return
      event.preventDefault()
      event.clipboardData.setData('text/plain', formatBlock(mapRange(range, (position) => source.textAt(position))))
      if (isCut) clear()
    },
    onPaste(event) {
      const block = parseBlock(event.clipboardData.getData('text/plain'))
      if (block.length === 0 || (draft && block.length === 1 && block[0].length === 1)) return
      event.preventDefault()
      setDraft(null)
      source.write({ row: range.top, column: range.left }, block)
    },
  }
}
