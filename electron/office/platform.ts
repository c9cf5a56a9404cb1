import type { Folders } from './preferences'

export interface Printout {
  html: string
  landscape: boolean
  /** A preview of which long tables are cut short. */
  isPartial: boolean
}

/** What only a desktop can do. Dialogs answer null when they are cancelled. */
export interface Desktop {
  chooseFileToOpen(purpose: 'open' | 'import', folder: string): Promise<string | null>
  choosePathToSave(kind: 'project' | 'pdf' | 'gkf', suggestion: string): Promise<string | null>
  print(printout: Printout): Promise<void>
  /** The language, the recent projects or the open project have changed. */
  refresh(): void
}

/** What a host gives the office. */
export interface Platform {
  folders: Folders
  locale: string
  workerPath: string
  makePdf(printout: Printout): Promise<Uint8Array>
  desktop: Desktop | null
}
