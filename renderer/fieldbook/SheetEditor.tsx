import DeleteSheetIcon from '@mui/icons-material/DeleteOutlined'
import SwitchOffIcon from '@mui/icons-material/StrikethroughS'
import InsertRowIcon from '@mui/icons-material/PlaylistAdd'
import RemoveRowIcon from '@mui/icons-material/PlaylistRemove'
import { Box, Stack, Typography } from '@mui/material'
import { type ReactNode, useMemo, useRef } from 'react'
import { writeCells } from '../../shared/fieldbook/edits'
import { LONGEST_CELL, type Place, type Sheet } from '../../shared/fieldbook/fieldbook'
import { sheetTitle } from '../../shared/fieldbook/problem'
import { shownColumns } from '../../shared/fieldbook/shown-columns'
import { finishTyping } from '../app/typing'
import { useWriter } from '../app/writer'
import { Grid, type GridHandle } from '../grid/Grid'
import { useProject } from '../project/store'
import { SheetSketch } from '../sketch/SheetSketch'
import { DraftField } from '../widgets/DraftField'
import { ToolButton } from '../widgets/ToolButton'
import { EmptySheet } from './EmptySheet'
import { useSheetSource } from './sheet-source'
import { SheetOptions } from './SheetOptions'

interface Props {
  sheet: Sheet
  place: Place
  onPlace: (place: Place) => void
  onEnd: () => void
}

export function SheetEditor({ sheet, place, onPlace, onEnd }: Props): ReactNode {
  const writer = useWriter()
  const { store } = useProject()
  const grid = useRef<GridHandle>(null)
  const columns = useMemo(() => shownColumns(sheet), [sheet])
  const source = useSheetSource(sheet, columns, onEnd)
  const { id, kind } = sheet.head
  const column =
    place.sheet === id
      ? Math.max(
          0,
          columns.findIndex((one) => one.id === place.column),
        )
      : 0
  const active = useMemo(() => ({ row: place.sheet === id ? place.row : 0, column }), [place, id, column])

  const cell = source.cellAt(active)
  const typed = source.textAt(active)
  const reading = typed && typed !== cell.text ? writer.text('grid.readAs', { typed, read: cell.text }) : undefined
  function onRows(change: 'insertRows' | 'removeRows'): void {
    finishTyping()
    if (grid.current) source[change](grid.current.range.top, grid.current.range.bottom - grid.current.range.top + 1)
    grid.current?.focus()
  }
  function toggle(): void {
    finishTyping()
    if (grid.current) source.toggle(grid.current.range)
  }

  return (
    <Stack sx={{ flex: 1, minWidth: 0, bgcolor: 'background.paper' }}>
      <SheetOptions head={sheet.head} onDone={() => grid.current?.focus()} />
      <SheetSketch
        sheet={sheet}
        active={{ sheet: id, row: active.row, column: columns[active.column].id }}
        onPlace={onPlace}
      />
      <Box sx={{ position: 'relative', flex: 1, minHeight: 0, borderBlock: '1px solid var(--mui-palette-divider)' }}>
        <Grid
          ref={grid}
          label={writer.say(sheetTitle(sheet.head))}
          source={source}
          active={active}
          onActive={(to) => onPlace({ sheet: id, row: to.row, column: columns[to.column].id })}
          longestText={LONGEST_CELL}
        />
        <EmptySheet sheet={sheet} />
      </Box>
      <Stack direction="row" spacing={0.5} sx={{ alignItems: 'center', px: 1.5, minHeight: 40 }}>
        <Typography
          variant="body2"
          aria-live="polite"
          sx={{
            flex: 1,
            overflowWrap: 'anywhere',
            color: cell.note
              ? cell.look === 'error' || cell.look === 'exceeded'
                ? 'error.main'
                : 'warning.main'
              : 'text.secondary',
          }}
        >
          {[reading, cell.note].filter(Boolean).join(' · ') || writer.text('grid.keys')}
        </Typography>
        {cell.look === 'off' && (
          <DraftField
            key={active.row}
            hideLabel
            label={writer.text('heading.reason')}
            placeholder={writer.text('heading.reason')}
            value={sheet.rows.at(active.row)?.why ?? ''}
            onCommit={(why): undefined => {
              store.edit(writeCells(sheet, active.row, [{ why: why.trim() }]))
            }}
            sx={{ width: 240, input: { py: 0.5 } }}
          />
        )}
        <ToolButton title={writer.text('action.switchOff')} onClick={toggle}>
          <SwitchOffIcon />
        </ToolButton>
        <ToolButton title={writer.text('action.insertRow')} onClick={() => onRows('insertRows')}>
          <InsertRowIcon />
        </ToolButton>
        <ToolButton title={writer.text('action.removeRow')} onClick={() => onRows('removeRows')}>
          <RemoveRowIcon />
        </ToolButton>
        <ToolButton
          title={writer.text('action.removeSheet')}
          disabled={kind === 'points'}
          onClick={() => store.edit({ type: 'remove-sheet', sheet: id })}
        >
          <DeleteSheetIcon />
        </ToolButton>
      </Stack>
    </Stack>
  )
}
