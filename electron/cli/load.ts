import { applyEdits } from '../../shared/fieldbook/edits'
import { type FieldBook, sheetsOf } from '../../shared/fieldbook/fieldbook'
import type { Settings } from '../../shared/fieldbook/settings'
import { type ImportChoices, clashesOf, fixedIn, withChoices } from '../../shared/formats/choices'
import type { Imported, Mapping, PassedOver, ReadOptions } from '../../shared/formats/imported'
import { readGamaFile } from '../../shared/formats/gama/read-file'
import { fieldBookOf, mergeImport, withControl } from '../../shared/formats/merge'
import { type Message, message, refuse } from '../../shared/language/message'
import { readBytes, stemOf } from '../office/disk'
import { PROJECT_EXTENSION, headerOf, isDatabase } from '../office/header'

export interface LoadOptions extends Pick<ReadOptions, 'encoding' | 'lengthUnit' | 'station'> {
  control?: string
  add?: string[]
  angles?: ReadOptions['bareAngles']
  table?: Mapping['kind']
  columns?: string[]
  fix?: string[]
  oriented?: boolean
}

export interface Loaded {
  book: FieldBook
  notes: Message[]
  passedOver: (PassedOver & { file: string })[]
}

const isProject = (path: string): boolean => isDatabase(headerOf(path)) || path.endsWith(PROJECT_EXTENSION)

// SQLite and the readers of other formats are loaded only for a file that needs them: the command then starts sooner.

async function readProject(path: string): Promise<FieldBook> {
  const { ProjectFile } = await import('../office/project-file')
  return ProjectFile.open(path).book
}

async function readOther(path: string, options: ReadOptions): Promise<Imported> {
  const bytes = readBytes(path)
  return (
    readGamaFile(path, bytes, options) ??
    (await import('../../shared/formats/read-file')).readFile(path, bytes, options)
  )
}

/** Reads the files of one command, and gathers what there is to say of them. */
class Loader {
  readonly notes: Message[] = []
  readonly passedOver: Loaded['passedOver'] = []
  /** The points to fix that no file has had coordinates for. */
  readonly unfixed: Set<string>
  private readonly choices: ImportChoices

  constructor({ encoding, lengthUnit, station, angles, table, columns, fix = [], oriented = false }: LoadOptions) {
    if (columns && !table) refuse('cli.columnsNeedTable')
    const mappings = table && [{ kind: table, columns: columns ?? [] }]
    this.unfixed = new Set(fix)
    this.choices = {
      options: { encoding, lengthUnit, station, bareAngles: angles, mappings },
      fixed: fix.map((name) => ({ name, plane: true, height: true })),
      apart: [],
      isOriented: oriented,
    }
  }

  async first(path: string): Promise<FieldBook> {
    if (isProject(path)) return readProject(path)
    const { book, notes } = fieldBookOf(withChoices(await this.read(path), { sheets: [] }, this.choices), stemOf(path))
    this.notes.push(...notes)
    return book
  }

  async add(book: FieldBook, path: string): Promise<FieldBook> {
    if (isProject(path)) refuse('project.notImported', { path })
    const imported = await this.read(path)
    const clashes = clashesOf(imported, book, this.choices)
    const { edits, notes } = mergeImport(book, withChoices(imported, book, this.choices), stemOf(path))
    this.notes.push(...notes)
    for (const isApart of [false, true]) {
      const names = clashes
        .filter((clash) => clash.isApart === isApart)
        .map((clash) => (isApart ? clash.renamed : clash.name))
      if (names.length > 0)
        this.notes.push(message(isApart ? 'cli.keptApart' : 'cli.samePoints', { path, points: { names } }))
    }
    return applyEdits(book, edits).book
  }

  /** The options describe the measurements, so of those only the encoding and the unit reach the control. */
  async control(book: FieldBook, path: string): Promise<FieldBook> {
    const { encoding, lengthUnit } = this.choices.options
    const imported = isProject(path) ? null : await this.read(path, { encoding, lengthUnit })
    const control = imported ? fieldBookOf(imported, '').book : await readProject(path)
    const stated: Partial<Settings> = imported?.settings ?? control.settings
    const rows = sheetsOf(control, 'points').flatMap((sheet) => sheet.rows)
    if (!rows.some((row) => fixedIn(row).plane || fixedIn(row).height)) refuse('cli.noControl', { path })
    this.notes.push(...(imported?.notes ?? []))
    if (!stated.lengthUnit && book.settings.lengthUnit !== 'm') this.notes.push(message('cli.controlUnit', { path }))
    return withControl(book, control, stated)
  }

  private async read(path: string, options = this.choices.options): Promise<Imported> {
    const imported = await readOther(path, options)
    for (const line of imported.passedOver) this.passedOver.push({ file: path, ...line })
    if (this.unfixed.size > 0)
      for (const { rows } of sheetsOf(imported, 'points'))
        for (const { name = '', x, h } of rows) if (x ?? h) this.unfixed.delete(name)
    return imported
  }
}

/** A project or a file of any format that is read, with the files that are added to it. All are left as they are. */
export async function load(path: string, options: LoadOptions): Promise<Loaded> {
  const loader = new Loader(options)
  let merged = await loader.first(path)
  for (const other of options.add ?? []) merged = await loader.add(merged, other)
  if (loader.unfixed.size > 0) refuse('cli.cannotFix', { points: { names: [...loader.unfixed] } })
  const book = options.control === undefined ? merged : await loader.control(merged, options.control)
  return { book, notes: loader.notes, passedOver: loader.passedOver }
}
