import { type SxProps, TextField } from '@mui/material'
import { type ReactNode, useState } from 'react'
import { LONGEST_TEXT } from '../../shared/fieldbook/settings'
import { useFinishTyping } from '../app/typing'

interface Props {
  label: string
  value: string
  /** Returns why the text cannot be taken, if it cannot. */
  onCommit: (text: string) => string | undefined
  hideLabel?: boolean
  placeholder?: string
  sx?: SxProps
}

/** A field that hands in its text on Enter or on leaving, so that one change is one undo step. */
export function DraftField({ label, value, onCommit, hideLabel, placeholder, sx }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; fault?: string } | null>(null)
  function commit(): void {
    if (!draft) return
    const fault = draft.text === value ? undefined : onCommit(draft.text)
    setDraft(fault === undefined ? null : { ...draft, fault })
  }
  useFinishTyping(commit)
  return (
    <TextField
      label={hideLabel ? undefined : label}
      value={draft?.text ?? value}
      placeholder={placeholder}
      error={draft?.fault !== undefined}
      helperText={draft?.fault}
      onChange={(event) => setDraft({ text: event.target.value })}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit()
        if (event.key !== 'Escape' || !draft) return
        // It drops the text, and must not close the dialog round it as well.
        event.stopPropagation()
        setDraft(null)
      }}
      slotProps={{ htmlInput: { 'aria-label': label, maxLength: LONGEST_TEXT }, inputLabel: { shrink: true } }}
      sx={sx}
    />
  )
}
