import {
  Alert,
  Box,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  LinearProgress,
  Tab,
  Tabs,
} from '@mui/material'
import { type ReactNode, useMemo, useState } from 'react'
import type { PendingFile } from '../../shared/api'
import { type ImportChoices, NO_CHOICES } from '../../shared/formats/choices'
import type { ImportPreview } from '../../shared/formats/preview'
import { type Message, reasonOf } from '../../shared/language/message'
import { useAnswer } from '../app/answer'
import { call } from '../app/office'
import { useWriter } from '../app/writer'
import { ColumnMapping } from './ColumnMapping'
import { Findings } from './Findings'
import { ClashList, PassedOverList, PointList } from './lists'

type Page = 'found' | 'points' | 'clashes' | 'passedOver'

interface Props {
  file: PendingFile
  /** Absent when the file is to become a project of its own. */
  project?: string
  onImport: (choices: ImportChoices) => Promise<void>
  onClose: () => void
}

function pagesOf({ points, clashes, passedOver }: ImportPreview): [Page, number][] {
  const lists: [Page, number][] = [
    ['points', points.length],
    ['clashes', clashes.length],
    ['passedOver', passedOver.length],
  ]
  return [['found', 0], ...lists.filter(([, count]) => count > 0)]
}

export function ImportDialog({ file: { pending, name }, project, onImport, onClose }: Props): ReactNode {
  const writer = useWriter()
  const [choices, setChoices] = useState(NO_CHOICES)
  const [chosenPage, setPage] = useState<Page>('found')
  const [failure, setFailure] = useState<Message | null>(null)
  const [isBusy, setBusy] = useState(false)
  const request = useMemo(() => ({ pending, project, choices }), [pending, project, choices])
  const { value: preview, fault: lost, isCurrent } = useAnswer('previewImport', request)
  const fault = failure ?? lost ?? preview?.fault
  const pages = preview ? pagesOf(preview) : []
  const page = pages.some(([id]) => id === chosenPage) ? chosenPage : 'found'

  function change(changes: Partial<ImportChoices>): void {
    setFailure(null)
    setChoices({ ...choices, ...changes })
  }
  function cancel(): void {
    // The office drops the file with the next one anyway.
    call('dropImport', {}).catch(() => undefined)
    onClose()
  }
  function confirm(): void {
    setBusy(true)
    onImport(choices).then(onClose, (error: unknown) => {
      setFailure(reasonOf(error))
      setBusy(false)
    })
  }

  const props = preview && { preview, choices, onChange: change }
  return (
    <Dialog open fullWidth maxWidth="lg" disableRestoreFocus onClose={cancel}>
      <DialogTitle sx={{ pb: 0, overflowWrap: 'anywhere' }}>{writer.text('import.title', { name })}</DialogTitle>
      <Tabs value={preview ? page : false} onChange={(_, id: Page) => setPage(id)} sx={{ px: 1, flex: 'none' }}>
        {pages.map(([id, count]) => (
          <Tab key={id} value={id} label={writer.text(`import.${id}`, { count })} />
        ))}
      </Tabs>
      <Box sx={{ height: 4, flex: 'none' }}>
        {(!isCurrent || isBusy) && <LinearProgress aria-label={writer.text('import.reading')} />}
      </Box>
      <DialogContent dividers tabIndex={0} sx={{ height: '64vh', display: 'flex', flexDirection: 'column', gap: 2 }}>
        {fault && (
          <Alert severity="error" sx={{ flex: 'none', overflowWrap: 'anywhere' }}>
            {writer.say(fault)}
          </Alert>
        )}
        {props && page === 'found' && (
          <>
            <Findings {...props} onPage={setPage} />
            <ColumnMapping {...props} />
          </>
        )}
        {props && page === 'points' && <PointList {...props} />}
        {props && page === 'clashes' && <ClashList {...props} />}
        {props && page === 'passedOver' && <PassedOverList {...props} />}
      </DialogContent>
      <DialogActions>
        <Button onClick={cancel}>{writer.text('action.cancel')}</Button>
        <Button
          variant="contained"
          disabled={!isCurrent || isBusy || Boolean(lost ?? preview?.fault)}
          onClick={confirm}
        >
          {writer.text(project ? 'import.add' : 'action.create')}
        </Button>
      </DialogActions>
    </Dialog>
  )
}
