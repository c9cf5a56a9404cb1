import AddIcon from '@mui/icons-material/Add'
import ImportIcon from '@mui/icons-material/FileOpenOutlined'
import { Box, Button, List, ListItem, ListItemButton, ListItemText, Stack } from '@mui/material'
import type { ReactNode } from 'react'
import { type SheetHead, freeSheetId, newTraverseHead, sheetsOf } from '../../shared/fieldbook/fieldbook'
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
  const faulty = new Set(
    report?.problems.filter(({ severity }) => severity === 'error').map(({ place }) => place?.sheet),
  )

  function add(kind: 'traverse' | 'observations'): void {
    const id = freeSheetId(book.sheets)
    const count = sheetsOf(book, kind).length
    const name = count > 0 ? `${writer.text(`sheet.${kind}`)} ${count + 1}` : ''
    // A crew keeps to its habits, so a new traverse starts out like the last.
    const head: SheetHead =
      kind === 'traverse'
        ? { ...(sheetsOf(book, kind).at(-1)?.head ?? newTraverseHead(id)), id, name }
        : { id, name, kind, counterclockwise: false }
    store.edit({ type: 'insert-sheet', at: book.sheets.length, sheet: { head, rows: [] } })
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
                  primary: { noWrap: true, sx: { fontSize: 14, fontWeight: head.id === current ? 500 : 400 } },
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
        {(['traverse', 'observations'] as const).map((kind) => (
          <Button
            key={kind}
            startIcon={<AddIcon />}
            aria-label={writer.text(`action.add.${kind}`)}
            onClick={() => add(kind)}
          >
            {writer.text(`sheet.${kind}`)}
          </Button>
        ))}
        <Button startIcon={<ImportIcon />} onClick={onImport}>
          {writer.text('action.import')}
        </Button>
      </Stack>
    </Stack>
  )
}
