import { mkdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { z } from 'zod'
import { THEMES } from '../../shared/api'
import { letterheadSchema } from '../../shared/fieldbook/settings'
import { LANGUAGES } from '../../shared/language/message'
import { NO_HABITS, habitsSchema } from '../../shared/statements/order'
import { writeWhole } from './disk'

const preferencesSchema = z.object({
  language: z.enum(LANGUAGES).nullable().catch(null),
  theme: z.enum(THEMES).catch('system'),
  recent: z.array(z.object({ path: z.string(), title: z.string() })).catch([]),
  lastFolder: z.string().nullable().catch(null),
  /** Entered once, and offered to each new project. */
  signatories: letterheadSchema.catch({}),
  habits: habitsSchema.catch(NO_HABITS),
})
export type PreferenceValues = z.infer<typeof preferencesSchema>

export interface Folders {
  /** For preferences and the log. */
  data: string
  /** Where new projects are made. */
  projects: string
}

/** The same for every host, so that the desktop and the browser share their recent projects. */
export function foldersOf(documents = join(homedir(), 'Documents')): Folders {
  const { CORRELATA_HOME, APPDATA, XDG_CONFIG_HOME } = process.env
  if (CORRELATA_HOME) return { data: CORRELATA_HOME, projects: join(CORRELATA_HOME, 'Projects') }
  const usual =
    process.platform === 'darwin'
      ? join(homedir(), 'Library', 'Application Support')
      : (APPDATA ?? XDG_CONFIG_HOME ?? join(homedir(), '.config'))
  return { data: join(usual, 'Correlata'), projects: join(documents, 'Correlata') }
}

/** Conveniences only: a file that cannot be read or written must never stand in the way of work. */
export class Preferences {
  values: PreferenceValues
  private readonly path: string

  constructor(private readonly folder: string) {
    this.path = join(folder, 'preferences.json')
    try {
      this.values = preferencesSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      this.values = preferencesSchema.parse({})
    }
  }

  change(values: Partial<PreferenceValues>): void {
    this.values = { ...this.values, ...values }
    try {
      mkdirSync(this.folder, { recursive: true })
      writeWhole(this.path, JSON.stringify(this.values, null, 2))
    } catch {
      // They still hold until the program ends.
    }
  }
}
