import type { Sheet } from '../../fieldbook/fieldbook'
import { type Message, message, orReason, refuse } from '../../language/message'
import { type Imported, type ReadOptions, excerpt, refuseLine } from '../imported'
import { Figures, isNumber } from './figures'
import { Journal, type Loss } from './journal'
import { journalSheet } from './journal-sheet'
import { Levelling } from './levelling'
import { LONGEST_LINE, type Line, hasFigures } from './lines'
import { Log, damaged } from './log'
import { Points } from './points'

export interface Format {
  /** Matches lines that no table, prose or other format would have. */
  record: RegExp
  /** A heading that names the format. */
  banner?: RegExp
  /** Whether a record that was cut short cannot pass for a whole one. */
  showsCuts?: boolean
  /** Returns the name of the format. */
  read: (lines: Line[], job: Job) => string
}

/** The first pattern that a damaged line matches tells what it was. Without its units nothing can be read. */
export type Remains = readonly (readonly [RegExp, readonly Loss[] | 'units'])[]

export const EVERYTHING: readonly Loss[] = ['station', 'instrumentHeight', 'targetHeight']

/** What has been read of an instrument's file so far. */
export class Job {
  readonly log = new Log()
  readonly points = new Points(this.log)
  readonly levelling = new Levelling(this.log, this.points)
  readonly figures: Figures
  readonly journal: Journal
  private title = ''
  private firstFault?: { line: number; reason: Message }

  constructor(options: ReadOptions) {
    this.figures = new Figures(options, this.log)
    this.journal = new Journal(options, this.log, this.figures)
  }

  /** A line that `read` refuses is passed over, and what it may have held is no longer relied on. */
  each(
    lines: Line[],
    remains: Remains,
    read: (line: Line, index: number) => void,
    onDamage?: (losses: readonly Loss[]) => void,
  ): void {
    lines.forEach((line, index) => {
      const { number, text } = line
      const { reason } = orReason(() => (text.length > LONGEST_LINE ? damaged(text, 'record') : read(line, index)))
      if (!reason) return
      this.log.pass(line, reason)
      const known = text.length > LONGEST_LINE ? undefined : remains.find(([pattern]) => pattern.test(text))?.[1]
      if (known === 'units') refuseLine(number, reason.key, reason.values)
      if (!known && !hasFigures(text)) return
      this.firstFault ??= { line: number, reason }
      this.log.note('damaged', number)
      const losses = known ?? (this.journal.occupied.size > 0 ? EVERYTHING : ['station'])
      onDamage?.(losses)
      this.journal.lose(losses)
      this.levelling.interrupt()
    })
  }

  name(line: Line, title = ''): void {
    if (this.title || !title.trim()) this.log.pass(line, 'heading')
    else this.title = excerpt(title)
  }

  /** Tells whether there was anything to note. Distances are never changed by what a file says of them. */
  noteCorrection(kind: 'scale' | 'prism' | 'ppm', field = ''): boolean {
    const text = field.trim()
    const matters = isNumber(text) && Number(text) !== (kind === 'scale' ? 1 : 0)
    if (matters) this.log.note(kind, Number(text))
    return matters
  }

  isSightOn(line: Line): boolean {
    return this.journal.pointings.at(-1)?.line === line
  }

  result(format: string): Imported {
    const { pointings, occupied } = this.journal
    const sighted = new Set(pointings.flatMap(({ target, off }) => (off === 'all' ? [] : target)))
    const all: Sheet[] = [
      { head: { id: '1', name: '', kind: 'points' }, rows: this.points.rows(occupied, sighted) },
      journalSheet('2', pointings, this.log),
      ...this.levelling.sheets(3),
    ]
    const sheets = all.filter(({ rows }) => rows.length > 0)
    if (sheets.length === 0) {
      if (this.firstFault) refuse('file.atLine', this.firstFault)
      refuse('raw.nothing', { format })
    }
    const settings = { axes: 'ne' as const, ...this.figures.settings(), ...(this.title && { title: this.title }) }
    return {
      format: message('verbatim', { text: format }),
      settings,
      sheets,
      notes: this.log.notes(),
      passedOver: this.log.passedOver(),
      open: [...this.log.open],
    }
  }
}
