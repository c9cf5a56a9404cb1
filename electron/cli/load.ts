import { type FieldBook, sheetsOf } from '../../shared/fieldbook/fieldbook'
import { fieldBookOf, withControl } from '../../shared/formats/merge'
import { readFile } from '../../shared/formats/read-file'
import { type Message, refuse } from '../../shared/language/message'
import type { Axes } from '../../shared/units/axes'
import { readBytes, stemOf } from '../office/disk'
import { PROJECT_EXTENSION, ProjectFile, headerOf, isDatabase } from '../office/project-file'

export interface Loaded {
  book: FieldBook
  notes: Message[]
  /** Absent when the file does not say. */
  axes?: Axes
}

function loadOne(path: string): Loaded {
  if (isDatabase(headerOf(path)) || path.endsWith(PROJECT_EXTENSION)) {
    const file = ProjectFile.open(path, { readonly: true })
    file.close()
    return { book: file.book, notes: [], axes: file.book.settings.axes }
  }
  const imported = readFile(path, readBytes(path))
  return { ...fieldBookOf(imported, stemOf(path)), axes: imported.settings.axes }
}

/** A project or a file of any format that is read, which is left as it is. */
export function load(path: string, controlPath?: string): Loaded {
  const loaded = loadOne(path)
  if (controlPath === undefined) return loaded
  const control = loadOne(controlPath)
  if (!sheetsOf(control.book, 'points').some(({ rows }) => rows.some(({ x, role = 'fixed' }) => x && role === 'fixed')))
    refuse('cli.noControl', { path: controlPath })
  return {
    book: withControl(loaded.book, control.book, control.axes ?? loaded.book.settings.axes),
    notes: [...loaded.notes, ...control.notes],
  }
}
