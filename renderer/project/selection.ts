import { createContext, use } from 'react'
import type { Subject } from '../../shared/fieldbook/subjects'

export interface Selection {
  subject: Subject
  /** Also moves the field book's cursor there, without leaving the tab that is open. */
  pick: (subject: Subject) => void
}

export const SelectionContext = createContext<Selection>({ subject: [], pick: () => undefined })

export function useSelection(): Selection {
  return use(SelectionContext)
}
