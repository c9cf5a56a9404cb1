import { Button, Stack, Table, TableBody, TableCell, TableRow, Typography } from '@mui/material'
import { type ReactNode, useState } from 'react'
import { useAnswer } from '../app/answer'
import { useWriter } from '../app/writer'
import { Choice } from '../widgets/Choice'
import { ListDialog } from '../widgets/ListDialog'
import { momentText } from './moment'

const NOTHING = {}

interface Props {
  /** The project whose copies are shown first. */
  path: string | undefined
  onRestore: (id: string) => void
  onClose: () => void
}

export function BackupsDialog({ path, onRestore, onClose }: Props): ReactNode {
  const writer = useWriter()
  const { value: backups, fault } = useAnswer('listBackups', NOTHING)
  const [chosen, setChosen] = useState(path)
  const sources = [...new Set(backups?.map(({ source }) => source))]
  const shown = sources.find((source) => source === chosen) ?? sources.at(0)
  const rows = backups?.filter(({ source }) => source === shown) ?? []
  return (
    <ListDialog title={writer.text('backups.title')} about={writer.text('backups.about')} onClose={onClose}>
      {fault && <Typography color="error">{writer.say(fault)}</Typography>}
      {backups?.length === 0 && <Typography sx={{ py: 2 }}>{writer.text('backups.none')}</Typography>}
      {shown && (
        <Stack spacing={1} sx={{ pt: 1.5 }}>
          <Choice
            label={writer.text('dialog.project')}
            value={shown}
            options={sources}
            titleOf={(source) => source}
            onChange={setChosen}
          />
          <Table size="small">
            <TableBody>
              {rows.map(({ id, time, revision, bytes, isOldFormat }) => (
                <TableRow key={id} hover>
                  <TableCell component="th" scope="row">
                    {momentText(time, writer.language)}
                  </TableCell>
                  <TableCell>{writer.text('backups.size', { revision, size: Math.ceil(bytes / 1024) })}</TableCell>
                  <TableCell>{isOldFormat && writer.text('backups.oldFormat')}</TableCell>
                  <TableCell align="right" sx={{ py: 0 }}>
                    <Button size="small" onClick={() => onRestore(id)}>
                      {writer.text('backups.restore')}
                    </Button>
                  </TableCell>
                </TableRow>
              ))}
            </TableBody>
          </Table>
        </Stack>
      )}
    </ListDialog>
  )
}
