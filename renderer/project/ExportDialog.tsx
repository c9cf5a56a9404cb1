import { Button, Dialog, DialogActions, DialogTitle, List, ListItem, ListItemButton, ListItemText } from '@mui/material'
import type { ReactNode } from 'react'
import { EXPORT_FORMATS, type ExportFormat } from '../../shared/formats/exports'
import { Refusal } from '../../shared/language/message'
import { attempt, useNotify } from '../app/notices'
import { call } from '../app/office'
import { receive } from '../app/receive'
import { useWriter } from '../app/writer'
import type { ProjectStore } from './store'

export function ExportDialog({ store, onClose }: { store: ProjectStore; onClose: () => void }): ReactNode {
  const writer = useWriter()
  const notify = useNotify()
  async function exportAs(format: ExportFormat): Promise<void> {
    onClose()
    await store.flush()
    if (store.state.saveFault) throw new Refusal(store.state.saveFault)
    receive(await call('exportData', { ...store.seen, format, language: writer.language }), notify)
  }
  return (
    <Dialog open onClose={onClose} fullWidth>
      <DialogTitle>{writer.text('export.title')}</DialogTitle>
      <List dense disablePadding sx={{ overflow: 'auto' }}>
        {EXPORT_FORMATS.map((format, at) => (
          <ListItem key={format} disablePadding>
            <ListItemButton autoFocus={at === 0} onClick={() => attempt(() => exportAs(format), notify)} sx={{ px: 3 }}>
              <ListItemText
                primary={writer.text(`export.format.${format}`)}
                secondary={writer.text(`export.about.${format}`)}
                slotProps={{ primary: { sx: { fontSize: 14, fontWeight: 500 } } }}
              />
            </ListItemButton>
          </ListItem>
        ))}
      </List>
      <DialogActions>
        <Button onClick={onClose}>{writer.text('action.cancel')}</Button>
      </DialogActions>
    </Dialog>
  )
}
