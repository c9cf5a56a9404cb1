import { z } from 'zod'
import type { ResidualFigures } from './analysis/line-figures'
import type { Phase } from './analysis/phases'
import type { Diagnosis } from './blunders/suspect'
import type { LogEntry } from './fieldbook/changes'
import { type Edit, editSchema } from './fieldbook/edits'
import { type FieldBook, fieldBookSchema } from './fieldbook/fieldbook'
import { settingsSchema } from './fieldbook/settings'
import type { SurveyPlan } from './fieldbook/survey-plan'
import { importChoicesSchema } from './formats/choices'
import { EXPORT_FORMATS } from './formats/exports'
import type { ImportPreview } from './formats/preview'
import { LANGUAGES, type Language, type Message } from './language/message'
import type { Forecast } from './planning/forecast'
import { DOCUMENT_FORMATS, type Habits, habitsSchema, orderSchema } from './statements/order'
import { type Overview, VIEW_IDS, type ViewBlock } from './statements/views'
import { type ToolResult, toolRequestSchema } from './tools/fields'
import { type HansenChart, type HansenForecast, hansenDesignSchema } from './tools/hansen-figure'

export const EXAMPLE_IDS = [
  'closed-traverse',
  'connecting-traverse',
  'node-system',
  'station-journal',
  'levelling-journal',
  'plane-network',
  'quadrangle-chain',
  'older-quadrangle-chain',
  'central-systems',
  'hansen',
  'counter-traverses',
  'trilateration',
  'levelling-network',
  'spatial-network',
] as const
export type ExampleId = (typeof EXAMPLE_IDS)[number]

export const THEMES = ['system', 'light', 'dark'] as const
export type Theme = (typeof THEMES)[number]

/** Entries of the log of changes in one answer. */
export const LOG_PAGE = 100

const nothing = z.object({})
const project = z.object({ project: z.string() })
/** Names the state that the caller saw, so that nothing is changed or printed on the strength of an older one. */
const state = z.object({ project: z.string(), revision: z.int() })
/** What a browser hands over. Without it, the desktop asks for a file with its own dialog. */
const upload = z.object({ file: z.object({ name: z.string().max(1000), base64: z.string() }).optional() })
const pending = z.object({ pending: z.string(), choices: importChoicesSchema })
const statements = state.extend(orderSchema.shape)
const view = state.extend({ view: z.enum(VIEW_IDS), language: z.enum(LANGUAGES) })

/** Every call from the window to the office, with the shape that its argument is checked against. */
export const CALLS = {
  welcome: nothing,
  setLanguage: z.object({ language: z.enum(LANGUAGES) }),
  setTheme: z.object({ theme: z.enum(THEMES) }),
  setHabits: habitsSchema,
  createProject: z.object({ book: fieldBookSchema }),
  openExample: z.object({ id: z.enum(EXAMPLE_IDS) }),
  openRecent: z.object({ path: z.string() }),
  openFile: upload,
  /** Opens the file that the program was asked to open from outside, such as by a double click. */
  openRequested: nothing,
  /** Takes the window's own copy of the book, so it also rescues edits that could not be saved. */
  saveAs: z.object({ book: fieldBookSchema }),
  /** The same for a browser, whose downloads may go to a disk that still has room. */
  downloadProject: z.object({ book: fieldBookSchema }),
  listBackups: nothing,
  restoreBackup: z.object({ id: z.string() }),
  changeLog: project.extend({ before: z.int() }),
  logFault: z.object({ detail: z.string().max(10_000) }),
  closeProject: nothing,
  edit: state.extend({ id: z.string().max(64), edits: z.array(editSchema) }),
  undo: state,
  redo: state,
  chooseImport: upload,
  previewImport: pending.extend({ project: z.string().optional() }),
  importFile: state.extend(pending.shape),
  createFromFile: pending,
  dropImport: nothing,
  compute: project,
  progress: project,
  cancel: project,
  view: view.extend({
    first: z.int().min(0),
    count: z.int().min(0).max(1000),
  }),
  copyView: view,
  rowAbout: view.extend({ subject: z.array(z.string()).max(2).readonly() }),
  residualFigures: state,
  findBlunders: state,
  forecastSurvey: z.object({ settings: settingsSchema }),
  planOfProject: state,
  exportData: state.extend({ format: z.enum(EXPORT_FORMATS), language: z.enum(LANGUAGES) }),
  runTool: toolRequestSchema.extend({ project: z.string() }),
  forecastHansen: hansenDesignSchema,
  chartHansen: nothing,
  preview: statements,
  savePdf: statements,
  saveDocument: statements.extend({ format: z.enum(DOCUMENT_FORMATS) }),
  print: statements,
}
export type CallName = keyof typeof CALLS
export type Argument<Name extends CallName> = z.infer<(typeof CALLS)[Name]>

export interface Saved {
  revision: number
  canUndo: boolean
  canRedo: boolean
}

export interface OpenProject extends Saved {
  project: string
  path: string
  book: FieldBook
  /** Its file cannot be written just now. */
  isReadOnly: boolean
  /** What the user should know of how it was opened. */
  notes: Message[]
}

/** A file of another format, which the office holds while the user looks at its preview. */
export interface PendingFile {
  pending: string
  name: string
}

export interface Changed extends Saved {
  edits: Edit[]
}

export interface RecentProject {
  path: string
  title: string
}

export interface Backup {
  id: string
  /** The project that it is a copy of. */
  source: string
  time: string
  revision: number
  bytes: number
  /** It was made before the project was brought to a newer format. */
  isOldFormat: boolean
}

export interface Welcome {
  version: string
  language: Language
  theme: Theme
  /** The file that faults are written to. */
  log: string
  habits: Habits
  isDesktop: boolean
  recent: RecentProject[]
  projectsFolder: string
  /** The project that is open already, as after a reload of the page. */
  open: OpenProject | null
}

/** A file that the desktop has saved, or that a browser is to download. */
export type Delivery = (({ path: string } | { name: string; base64: string }) & { notes: Message[] }) | null

/** Null stands for a dialog that the user cancelled. */
export interface Answers extends Record<CallName, unknown> {
  welcome: Welcome
  setLanguage: null
  setTheme: null
  setHabits: null
  createProject: OpenProject
  openExample: OpenProject
  openRecent: OpenProject
  openFile: OpenProject | PendingFile | null
  openRequested: OpenProject | PendingFile | null
  saveAs: OpenProject | null
  downloadProject: Delivery
  listBackups: Backup[]
  restoreBackup: OpenProject
  changeLog: LogEntry[]
  logFault: null
  closeProject: null
  edit: Saved
  undo: Changed
  redo: Changed
  chooseImport: PendingFile | null
  previewImport: ImportPreview
  importFile: Changed
  createFromFile: OpenProject
  dropImport: null
  compute: { revision: number; report: Overview }
  progress: Phase | null
  cancel: null
  view: ViewBlock[]
  copyView: { text: string; html: string }
  rowAbout: number
  residualFigures: ResidualFigures
  findBlunders: Diagnosis
  forecastSurvey: Forecast
  planOfProject: SurveyPlan
  exportData: Delivery
  runTool: ToolResult
  forecastHansen: HansenForecast
  chartHansen: HansenChart
  preview: { html: string; isPartial: boolean; fingerprint: string }
  savePdf: Delivery
  saveDocument: Delivery
  print: null
}

/** Failures travel as data: an error that crosses IPC keeps only its text. */
export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; reason: Message }

/** What the desktop's menu and window ask of the page. */
export type Command =
  | {
      type:
        | 'new'
        | 'open'
        | 'open-requested'
        | 'import'
        | 'export'
        | 'save-as'
        | 'download'
        | 'backups'
        | 'changes'
        | 'rename'
        | 'help'
        | 'keys'
        | 'close'
        | 'undo'
        | 'redo'
        | 'print'
        | 'save-pdf'
        | 'finish'
    }
  | { type: 'open-recent'; path: string }

/** The preload script gives this to the page as `window.correlata`. */
export interface DesktopBridge {
  call: (name: CallName, argument: unknown) => Promise<Reply>
  onCommand: (listener: (command: Command) => void) => () => void
  /** The answer to `finish`: whether all that was typed is in the file. */
  finished: (isSaved: boolean) => void
}
