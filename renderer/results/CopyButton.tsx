import CheckIcon from '@mui/icons-material/Check'
import CopyIcon from '@mui/icons-material/ContentCopyOutlined'
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react'
import { refuse } from '../../shared/language/message'
import type { ViewId } from '../../shared/statements/views'
import { attempt, useNotify } from '../app/notices'
import { call } from '../app/office'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { ToolButton } from '../widgets/ToolButton'

function putOnClipboard({ text, html }: { text: string; html: string }): void {
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault()
    event.stopImmediatePropagation()
    event.clipboardData?.setData('text/plain', text)
    event.clipboardData?.setData('text/html', html)
  }
  window.addEventListener('copy', fill, true)
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- navigator.clipboard wants a permission, which the shell gives to nothing.
  const isCopied = document.execCommand('copy')
  window.removeEventListener('copy', fill, true)
  if (!isCopied) refuse('results.notCopied')
}

/** Copies all the tables of a view, and not only the rows on screen. Ctrl+C does so too when no text is selected. */
export function CopyButton({ view }: { view: ViewId }): ReactNode {
  const writer = useWriter()
  const notify = useNotify()
  const { store, revision, isStale } = useProject()
  const [copied, setCopied] = useState('')
  const shown = `${view} ${revision}`
  function copy(): void {
    attempt(async () => {
      putOnClipboard(await call('copyView', { ...store.seen, view, language: writer.language }))
      setCopied(shown)
    }, notify)
  }
  const onCopy = useEffectEvent(({ target }: Event) => {
    if (!isStale && !(target instanceof HTMLInputElement) && !getSelection()?.toString()) copy()
  })
  useEffect(() => {
    const listening = new AbortController()
    document.addEventListener('copy', (event) => onCopy(event), listening)
    return () => listening.abort()
  }, [])
  return (
    <ToolButton
      title={writer.text(copied === shown ? 'results.copied' : 'action.copyTable')}
      disabled={isStale}
      onClick={copy}
    >
      {copied === shown ? <CheckIcon fontSize="small" color="success" /> : <CopyIcon fontSize="small" />}
    </ToolButton>
  )
}
