import type { Imported, Mapping, ReadOptions } from '../imported'
import { readPointsTable } from './points'

/** Decoded text, or the bytes of a workbook. */
export type TableSource = string | Uint8Array

/** What the preview shows of a table, so that the user can correct its mapping. */
export interface TableOutline {
  /** Of the worksheet; empty for text. */
  name: string
  /** One for each column; empty where there is none. */
  headings: string[]
  /** The first rows of data. */
  sample: string[][]
  /** The user's, or else the guess. */
  mapping: Mapping
  /** What a column may be mapped to, for the kind of this mapping. */
  targets: { id: string; title: Imported['format'] }[]
}

export const isWorkbook = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3

/** Succeeds also where `readTables` refuses, as long as the source can be split into cells. */
export const outlineTables: (source: TableSource, options: ReadOptions) => TableOutline[] = () => []

export const readTables: (source: TableSource, options: ReadOptions) => Imported = (source) =>
  readPointsTable(String(source))
