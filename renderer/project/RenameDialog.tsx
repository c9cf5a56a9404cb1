import { Button, Dialog, DialogActions, DialogContent, DialogTitle, Stack, TextField } from '@mui/material'
import { type ReactNode, type SyntheticEvent, useMemo, useState } from 'react'
import { readName } from '../../shared/fieldbook/columns'
import { pointNames, renamePoint } from '../../shared/fieldbook/names'
import { LONGEST_TEXT } from '../../shared/fieldbook/settings'
import { useWriter } from '../app/writer'
import { useProject } from './store'

/** Renames a point in every sheet, as one undo step. */
export function RenameDialog({ point = '', onClose }: { point?: string; onClose: () => void }): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const names = useMemo(() => new Set(pointNames(book)), [book])
  const [typed, setTyped] = useState({ from: point, to: '' })
  const [from, to] = [readName(typed.from), readName(typed.to)]
  const isSound = names.has(from) && to !== '' && to !== from
  const isMerger = isSound && names.has(to)
  function rename(): void {
    store.edit(...renamePoint(book, from, to))
    onClose()
  }
  // Enter renames, but merging two points takes the button itself.
  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    if (isSound && !isMerger) rename()
  }
  const field = (name: 'from' | 'to', help: string | false): ReactNode => (
    <TextField
      label={writer.text(`rename.${name}`)}
      value={typed[name]}
      autoFocus={name === (point ? 'to' : 'from')}
      helperText={help || ' '}
      onChange={(event) => setTyped({ ...typed, [name]: event.target.value })}
      slotProps={{ htmlInput: { maxLength: LONGEST_TEXT } }}
    />
  )
  return (
    <Dialog open onClose={onClose} fullWidth maxWidth="xs">
      <form onSubmit={submit}>
        <DialogTitle>{writer.text('rename.title')}</DialogTitle>
        <DialogContent>
          <Stack spacing={1} sx={{ pt: 1 }}>
            {field('from', from !== '' && !names.has(from) && writer.text('rename.unknown'))}
            {field('to', isMerger && writer.text('rename.merges'))}
          </Stack>
        </DialogContent>
        <DialogActions>
          <Button onClick={onClose}>{writer.text('action.cancel')}</Button>
          <Button
            type={isMerger ? 'button' : 'submit'}
            onClick={isMerger ? rename : undefined}
            variant="contained"
            disabled={!isSound}
          >
            {isMerger ? writer.text('action.merge', { into: to }) : writer.text('rename.do')}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  )
}
