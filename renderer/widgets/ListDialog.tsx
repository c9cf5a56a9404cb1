import { Button, Dialog, DialogActions, DialogContent, DialogTitle, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { useWriter } from '../app/writer'

interface Props {
  title: string
  about: string
  onClose: () => void
  children: ReactNode
}

export function ListDialog({ title, about, onClose, children }: Props): ReactNode {
  const writer = useWriter()
  return (
    <Dialog open onClose={onClose} fullWidth maxWidth="md">
      <DialogTitle>{title}</DialogTitle>
      <Typography sx={{ px: 3, pb: 1.5, color: 'text.secondary' }}>{about}</Typography>
      <DialogContent dividers tabIndex={0} sx={{ py: 1, overflowWrap: 'anywhere' }}>
        {children}
      </DialogContent>
      <DialogActions>
        <Button autoFocus onClick={onClose}>
          {writer.text('action.closeDialog')}
        </Button>
      </DialogActions>
    </Dialog>
  )
}
