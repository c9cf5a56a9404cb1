import AddIcon from '@mui/icons-material/Add'
import ImportIcon from '@mui/icons-material/FileOpenOutlined'
import { Box, Button, List, ListItem, ListItemButton, ListItemText, Menu, MenuItem, Stack } from '@mui/material'
import { type ReactNode, useState } from 'react'
import { freeSheetId, sheetsOf } from '../../shared/fieldbook/fieldbook'
import { ADDED_KINDS, newHead } from '../../shared/fieldbook/jobs'
import { sheetTitle } from '../../shared/fieldbook/problem'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'

export function SheetList({
  current,
  onSheet,
  onImport,
}: {
  current: string
  onSheet: (id: string) => void
  onImport: () => void
}): ReactNode {
  const writer = useWriter()
  const { store, book, report } = useProject()
  const [anchor, setAnchor] = useState<HTMLElement | null>(null)
  const faulty = new Set(
    report?.problems
      .filter(({ severity }) => severity === 'error' || severity === 'exceeded')
      .map(({ place }) => place?.sheet),
  )

  function add(kind: (typeof ADDED_KINDS)[number]): void {
    setAnchor(null)
    const id = freeSheetId(book.sheets)
    const count = book.sheets.filter(({ head }) => head.kind === kind).length
    const name = count > 0 ? String(count + 1) : ''
    // A crew keeps to its habits, so a new traverse or journal starts out like the last.
    store.edit({
      type: 'insert-sheet',
      at: book.sheets.length,
      sheet: {
        head: {
          ...((['traverse', 'journal', 'levelling'].includes(kind) && sheetsOf(book, kind).at(-1)?.head) ||
            newHead(kind, id)),
          id,
          name,
        },
        rows: [],
      },
    })
    onSheet(id)
  }

  return (
    <Stack component="nav" sx={{ width: 180, flex: 'none', borderRight: 1, borderColor: 'divider' }}>
      <List dense sx={{ overflow: 'auto' }}>
        {book.sheets.map(({ head }) => (
          <ListItem key={head.id} disablePadding>
            <ListItemButton selected={head.id === current} onClick={() => onSheet(head.id)}>
              <ListItemText
                primary={writer.say(sheetTitle(head))}
                secondary={head.kind === 'traverse' && writer.text(`option.shape.${head.shape}`)}
                slotProps={{
                  primary: {
                    sx: { overflowWrap: 'anywhere', fontSize: 14, fontWeight: head.id === current ? 500 : 400 },
                  },
                }}
              />
              {faulty.has(head.id) && (
                <Box
                  role="img"
                  aria-label={writer.text('problems.inSheet')}
                  sx={{ width: 8, height: 8, flex: 'none', borderRadius: 4, bgcolor: 'error.main' }}
                />
              )}
            </ListItemButton>
          </ListItem>
        ))}
      </List>
      <Stack sx={{ p: 1, alignItems: 'flex-start', borderTop: 1, borderColor: 'divider' }}>
        <Button startIcon={<AddIcon />} aria-haspopup="menu" onClick={(event) => setAnchor(event.currentTarget)}>
          {writer.text('action.addSheet')}
        </Button>
        <Menu
          open={anchor !== null}
          anchorEl={anchor}
          disableRestoreFocus
          disableEnforceFocus
          onClose={() => setAnchor(null)}
        >
          {ADDED_KINDS.map((kind) => (
            <MenuItem key={kind} onClick={() => add(kind)}>
              {writer.text(`sheet.${kind}`)}
            </MenuItem>
          ))}
        </Menu>
        <Button startIcon={<ImportIcon />} onClick={onImport} onMouseDown={(event) => event.preventDefault()}>
          {writer.text('action.import')}
        </Button>
      </Stack>
    </Stack>
  )
}
