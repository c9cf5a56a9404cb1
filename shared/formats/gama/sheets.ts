import type { Sheet } from '../../fieldbook/fieldbook'
import { LONGEST_CELL } from '../../fieldbook/fieldbook'
import type { Axes } from '../../units/axes'
import { parseNumber } from '../../units/number'
import { refuseLine } from '../imported'
import { decimalText } from './attributes'
import { type Entry, stdevUnit } from './entries'

type Cells = Partial<Record<string, string>>

const COLUMN_OF: Partial<Record<Entry['kind'], [figure: string, stdev: string]>> = {
  direction: ['angle', 'angleStdev'],
  angle: ['angle', 'angleStdev'],
  bearing: ['bearing', 'bearingStdev'],
  distance: ['distance', 'distanceStdev'],
  zenith: ['zenith', 'zenithStdev'],
  'slope-distance': ['slope', 'slopeStdev'],
}

const filled = (cells: Cells): Cells => Object.fromEntries(Object.entries(cells).filter(([, text]) => text))

/** Sorts the file's clusters of observations onto the sheets that suit them. */
export class GamaSheets {
  private readonly sights: Cells[] = []
  private readonly levelling: Cells[] = []
  private readonly vectors: Cells[] = []
  private readonly correlated: Cells[] = []
  private readonly setsAt = new Map<string, number>()
  private isSpatial = false

  /** `band` is the cluster's covariance matrix, if it has one. */
  add(entries: Entry[], band: number[][] | null): void {
    band?.forEach(([variance], at) => (entries[at].stdev = decimalText(Math.sqrt(variance))))
    const reaches = (isFar: (row: number, offset: number) => boolean): boolean =>
      band?.some((row, at) => row.some((value, offset) => value !== 0 && isFar(at, offset))) ?? false
    const kind = entries.at(0)?.kind
    if (kind === 'dx' && !reaches((row, offset) => (row % 3) + offset > 2)) this.addVectors(entries, band)
    else if (kind?.length === 1 || reaches((_, offset) => offset > 0)) this.addCorrelated(entries, band)
    else this.addPlain(entries)
  }

  /** `perKilometre` is the standard deviation of a kilometre of levelling. */
  sheets(axes: Axes, counterclockwise: boolean, perKilometre: number): Sheet[] {
    for (const row of this.levelling)
      if (row.length) row.stdev ??= decimalText(perKilometre * Math.sqrt(parseNumber(row.length).value ?? 0))
    return [
      {
        head: {
          id: '2',
          name: '',
          kind: this.isSpatial ? 'spatial' : 'observations',
          counterclockwise,
          isReduced: true,
        },
        rows: this.sights,
      },
      { head: { id: '3', name: '', kind: 'height-differences' }, rows: this.levelling },
      { head: { id: '4', name: '', kind: 'vectors', axes }, rows: this.vectors },
      { head: { id: '5', name: '', kind: 'correlated', counterclockwise, axes }, rows: this.correlated },
    ]
  }

  private nextSet(station: string): string | undefined {
    const set = (this.setsAt.get(station) ?? 0) + 1
    this.setsAt.set(station, set)
    return set > 1 ? String(set) : undefined
  }

  private addPlain(entries: readonly Entry[]): void {
    // By station, since the directions of a set must stay together.
    const byStation = new Map<string, { rows: Cells[]; set?: { name?: string } }>()
    for (const {
      kind,
      from,
      to,
      backsight,
      value,
      stdev,
      isGon,
      instrumentHeight,
      targetHeight,
      length,
      line,
    } of entries) {
      const columns = COLUMN_OF[kind]
      if (!columns) {
        this.levelling.push(filled({ from, to, difference: value, length, stdev, line: String(line) }))
        continue
      }
      const group = byStation.get(from) ?? { rows: [] }
      byStation.set(from, group)
      let row = group.rows.at(-1)
      const isOtherSight =
        instrumentHeight &&
        row?.targetHeight &&
        (row.instrumentHeight !== instrumentHeight || row.targetHeight !== targetHeight)
      if (row?.target !== to || row[columns[0]] || isOtherSight)
        group.rows.push((row = { station: from, target: to, line: String(line) }))
      row[columns[0]] = value
      if (stdev) row[columns[1]] = isGon ? `${stdev}cc` : stdev
      if (backsight) row.backsight = backsight
      if (instrumentHeight) Object.assign(row, { instrumentHeight, targetHeight })
      this.isSpatial ||= instrumentHeight !== undefined
      const set = kind === 'direction' ? (group.set ??= { name: this.nextSet(from) }).name : undefined
      if (set) row.set = set
    }
    for (const { rows } of byStation.values()) for (const row of rows) this.sights.push(row)
  }

  private addVectors(entries: readonly Entry[], band: number[][] | null): void {
    for (let at = 0; at < entries.length; at += 3) {
      const [x, y, z] = entries.slice(at, at + 3)
      const [cxy, cxz, cyz] = [band?.[at].at(1), band?.[at].at(2), band?.[at + 1].at(1)].map((value) =>
        value ? decimalText(value) : undefined,
      )
      this.vectors.push(
        filled({
          from: x.from,
          to: x.to,
          dx: x.value,
          dy: y.value,
          dz: z.value,
          sx: x.stdev,
          sy: y.stdev,
          sz: z.stdev,
          cxy,
          cxz,
          cyz,
          line: String(x.line),
        }),
      )
    }
  }

  private addCorrelated(entries: readonly Entry[], matrix: number[][] | null): void {
    const station = entries.find(({ kind }) => kind === 'direction')?.from
    const set = station === undefined ? undefined : this.nextSet(station)
    entries.forEach((entry, at) => {
      const { kind, from, to, backsight, value, stdev, isGon, instrumentHeight, targetHeight, line } = entry
      const covariances = (matrix?.[at] ?? []).map(
        (covariance, offset) => covariance * stdevUnit(entry) * stdevUnit(entries[at + offset]),
      )
      const band = covariances
        .slice(1, covariances.findLastIndex(Boolean) + 1)
        .map(decimalText)
        .join(' ')
      if (band.length > LONGEST_CELL) refuseLine(line, 'file.tooLong', { limit: LONGEST_CELL })
      const cells = {
        kind,
        from,
        to: to === from ? undefined : to,
        backsight,
        value,
        stdev: stdev && (isGon ? `${stdev}cc` : stdev),
        band,
        instrumentHeight,
        targetHeight,
      }
      this.correlated.push(filled({ ...cells, set: kind === 'direction' ? set : undefined, line: String(line) }))
    })
  }
}
