import './grid.css'
import {
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
  type Ref,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react'
import { useViewport, visibleRows } from '../widgets/viewport'
import { useEditing } from './editing'
import { type GridSource, type Position, type Range, isInside } from './model'

const ROW_HEIGHT = 28
const HEAD_HEIGHT = 36
const NUMBER_WIDTH = 48
const EMPTY_ROWS = 24

export interface GridHandle {
  range: Range
  focus: () => void
}

interface Props {
  label: string
  source: GridSource
  /** A new object asks for the focus, even if it names the same cell. */
  active: Position
  onActive: (position: Position) => void
  longestText: number
  ref?: Ref<GridHandle>
}

/**
 * One text input lies over the active cell and keeps the focus throughout. No key can therefore fall between two
 * cells, however fast the typing, and the clipboard and input methods work as they do in any field.
 */
export function Grid({ label, source, active, onActive, longestText, ref }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const input = useRef<HTMLInputElement>(null)
  const listId = useId()
  const viewport = useViewport(scroller)
  const editing = useEditing(source, active, onActive)
  const { columns } = source
  const { range, text, suggestions, picked } = editing
  useImperativeHandle(ref, () => ({ range, focus: () => input.current?.focus() }))
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true })
    input.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [active])

  const leftOf = (column: number): number =>
    columns.slice(0, column).reduce((left, { width }) => left + width, NUMBER_WIDTH)
  const rowCount = Math.max(source.rowCount, active.row) + EMPTY_ROWS
  const rows = visibleRows(viewport, ROW_HEIGHT, rowCount)
  const box = {
    top: HEAD_HEIGHT + active.row * ROW_HEIGHT - 1,
    left: leftOf(active.column) - 1,
    width: columns[active.column].width + 1,
  }
  const reading = text ? source.readingOf(active, text) : null
  const isSelected = (position: Position): boolean =>
    (range.top < range.bottom || range.left < range.right) && isInside(position, range)

  function press(event: MouseEvent, position: Position): void {
    event.preventDefault()
    if (event.button === 0) editing.moveTo(position, event.shiftKey)
  }

  return (
    <div
      ref={scroller}
      className="grid"
      style={{ '--row-height': `${ROW_HEIGHT}px`, '--head-height': `${HEAD_HEIGHT}px` } as CSSProperties}
    >
      <div
        role="grid"
        aria-label={label}
        aria-rowcount={rowCount + 1}
        style={{ width: leftOf(columns.length), height: HEAD_HEIGHT + rowCount * ROW_HEIGHT }}
      >
        <div role="row" className="grid-head" style={{ marginBottom: (rows.at(0) ?? 0) * ROW_HEIGHT }}>
          <div role="columnheader" style={{ width: NUMBER_WIDTH }}>
            №
          </div>
          {columns.map(({ title, width }) => (
            <div key={title} role="columnheader" style={{ width }}>
              {title}
            </div>
          ))}
        </div>
        {rows.map((row) => (
          <div key={row} role="row" aria-rowindex={row + 2}>
            <div
              role="rowheader"
              style={{ width: NUMBER_WIDTH, padding: 0 }}
              onMouseDown={(event) => press(event, { row, column: 0 })}
            >
              {row + 1}
            </div>
            {columns.map(({ width, align }, column) => {
              const position = { row, column }
              const { text: shown, look, note } = source.cellAt(position)
              return (
                <div
                  key={column}
                  role="gridcell"
                  className={`${align} ${look ?? ''}`}
                  style={{ width }}
                  title={note}
                  aria-invalid={look === 'error' || undefined}
                  aria-selected={isSelected(position)}
                  onMouseDown={(event) => press(event, position)}
                  onMouseEnter={(event) => event.buttons === 1 && text === null && editing.moveTo(position, true)}
                  onDoubleClick={editing.correct}
                >
                  {shown}
                </div>
              )
            })}
          </div>
        ))}
      </div>
      <input
        ref={input}
        className={`grid-editor ${columns[active.column].align} ${text === null ? '' : 'typing'}`}
        style={box}
        role="combobox"
        aria-label={`${columns[active.column].title}, ${active.row + 1}`}
        aria-description={source.cellAt(active).text}
        aria-expanded={suggestions.length > 0}
        aria-controls={listId}
        aria-activedescendant={picked < 0 ? undefined : `${listId}-${picked}`}
        autoComplete="off"
        spellCheck={false}
        maxLength={longestText}
        value={text ?? ''}
        onChange={(event) => editing.type(event.target.value)}
        onKeyDown={editing.onKeyDown}
        onCopy={(event) => editing.onCopy(event, false)}
        onCut={(event) => editing.onCopy(event, true)}
        onPaste={editing.onPaste}
        // A look at another window must not end a half-typed figure.
        onBlur={() => document.hasFocus() && editing.commit()}
      />
      {(reading ?? suggestions.length > 0) && (
        <div
          id={listId}
          role={reading ? 'status' : 'listbox'}
          aria-label={label}
          className="grid-popup"
          style={{ top: box.top + ROW_HEIGHT + 2, left: box.left, minWidth: box.width }}
        >
          {reading && (
            <div className={reading.look === 'error' ? 'fault' : columns[active.column].align}>{reading.text}</div>
          )}
          {suggestions.map((suggestion, at) => (
            <div
              key={suggestion}
              id={`${listId}-${at}`}
              role="option"
              aria-selected={at === picked}
              onMouseDown={(event) => {
                event.preventDefault()
                editing.commit(suggestion)
              }}
            >
              {suggestion}
            </div>
          ))}
        </div>
      )}
    </div>
  )
}
