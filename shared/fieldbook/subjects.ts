import { readName } from './columns'
import type { FieldBook, Place, Sheet } from './fieldbook'
import { nameColumns } from './names'

/** What is picked, in the plan, the results and the field book alike: one name for a point, two for a line. */
export type Subject = readonly string[]

export const isSameSubject = (one: Subject | undefined, other: Subject | undefined): boolean =>
  one !== undefined && one.length === other?.length && one.every((name) => other.includes(name))

/** An empty station repeats the one above. */
export function nameAt({ rows }: Sheet, row: number, column: string): string {
  let at = row
  while (column === 'station' && at > 0 && at < rows.length && !readName(rows[at].station)) at--
  return readName(rows.at(at)?.[column])
}

export const namesInRow = (sheet: Sheet, row: number): string[] =>
  nameColumns(sheet)
    .map((column) => nameAt(sheet, row, column))
    .filter(Boolean)

function lineInRow(sheet: Sheet, row: number): Subject {
  if (sheet.head.kind === 'traverse') {
    const named = (step: number, from: number): string => {
      for (let at = from; at >= 0 && at < sheet.rows.length && Math.abs(at - row) < 3; at += step)
        if (nameAt(sheet, at, 'name')) return nameAt(sheet, at, 'name')
      return ''
    }
    return [named(-1, row), named(1, row + 1)].filter(Boolean)
  }
  return nameColumns(sheet)
    .filter((column) => column !== 'backsight')
    .map((column) => nameAt(sheet, row, column))
    .filter(Boolean)
    .slice(0, 2)
}

export function subjectAt({ sheets }: FieldBook, { sheet: id, row, column }: Place): Subject {
  const sheet = sheets.find(({ head }) => head.id === id)
  if (!sheet || row >= sheet.rows.length) return []
  if (nameColumns(sheet).includes(column)) return [nameAt(sheet, row, column)].filter(Boolean)
  const isAlongSide = sheet.head.kind !== 'traverse' || column === 'distance' || column === 'bearing'
  return isAlongSide ? lineInRow(sheet, row) : namesInRow(sheet, row)
}

/** The first cell that is about a subject: where a point is occupied or listed, rather than where it is sighted. */
export function placeOf({ sheets }: FieldBook, subject: Subject): Place | null {
  let sighted: Place | null = null
  for (const sheet of sheets) {
    const columns = nameColumns(sheet)
    for (const [row, cells] of sheet.rows.entries()) {
      const column = columns.find((one) => subject.includes(readName(cells[one])))
      if (!column) continue
      const place = { sheet: sheet.head.id, row, column }
      if (subject.length === 1) {
        if (column === columns[0]) return place
        sighted ??= place
      } else if (isSameSubject(lineInRow(sheet, row), subject)) {
        const figure = ['distance', 'slope', 'difference', 'circle', 'angle'].find((one) => cells[one])
        if (figure && figure !== 'angle' && figure !== 'circle') return { ...place, column: figure }
        sighted ??= { ...place, column: figure ?? column }
      }
    }
  }
  return sighted
}
