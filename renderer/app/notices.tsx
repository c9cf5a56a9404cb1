import { Button, Dialog, DialogActions, DialogContent, DialogTitle, Typography } from '@mui/material'
import { type ReactNode, createContext, use } from 'react'
import { type Message, type TextKey, message, reasonOf } from '../../shared/language/message'
import { useWriter } from './writer'

const MOST_LINES = 2000

export interface Notice {
  title: TextKey
  lines: Message[]
  /** A second way out, beside closing the notice. */
  action?: { label: TextKey; run: () => void }
}

export const NoticeContext = createContext<(notice: Notice) => void>(() => undefined)

export function useNotify(): (notice: Notice) => void {
  return use(NoticeContext)
}

/** Runs work in the background, and tells the user if it fails. */
export function attempt(work: () => Promise<unknown>, notify: (notice: Notice) => void): void {
  work().catch((error: unknown) => notify({ title: 'notice.failed', lines: [reasonOf(error)] }))
}

export function NoticeDialog({
  notice: { title, lines, action },
  onClose,
}: {
  notice: Notice
  onClose: () => void
}): ReactNode {
  const writer = useWriter()
  const more = lines.length - MOST_LINES
  const shown = more > 0 ? [...lines.slice(0, MOST_LINES), message('results.moreRows', { count: more })] : lines
  return (
    <Dialog open onClose={onClose} fullWidth>
      <DialogTitle>{writer.text(title)}</DialogTitle>
      <DialogContent tabIndex={0}>
        {shown.map((line, at) => (
          <Typography key={at} sx={{ mb: 1, overflowWrap: 'anywhere' }}>
            {writer.say(line)}
          </Typography>
        ))}
      </DialogContent>
      <DialogActions>
        {action && (
          <Button
            onClick={() => {
              onClose()
              action.run()
            }}
          >
            {writer.text(action.label)}
          </Button>
        )}
        <Button variant="contained" autoFocus onClick={onClose}>
          {writer.text('action.ok')}
        </Button>
      </DialogActions>
    </Dialog>
  )
}
