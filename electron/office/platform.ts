import type { Paper } from '../../shared/fieldbook/printing'
import type { Folders } from './preferences'

export interface Printout {
  html: string
  /** For the printer's dialog. Each page has its own as well. */
  paper: Paper
  landscape: boolean
  fingerprint: string
  /** A preview of which long tables are cut short. */
  isPartial: boolean
}

/** What only a desktop can do. Dialogs answer null when they are cancelled. */
export interface Desktop {
  chooseFileToOpen(purpose: 'open' | 'import', folder: string): Promise<string | null>
  choosePathToSave(extension: string, suggestion: string): Promise<string | null>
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
