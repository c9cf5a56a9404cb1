import type { ReactNode } from 'react'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { DraftField } from './DraftField'

/** Shown only while the method is that of counter traverses. */
export function MeetingPoint(): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  if (book.settings.method !== 'counter-traverse') return null
  const change = (meet: string): undefined => {
    store.edit({ type: 'settings', settings: { meet: meet.trim() } })
  }
  return (
    <DraftField
      label={writer.text('option.meet')}
      value={book.settings.meet}
      placeholder={writer.text('option.meetMiddle')}
      onCommit={change}
      sx={{ width: 124, flex: 'none', bgcolor: 'background.paper' }}
    />
  )
}
