import { LAYOUTS, isElevation, isGeodetic, isPosition, isVector } from './codes'
import { DASHED_ANGLE, type Line, NUMBER, itemsOf, linesOf } from './lines'
import { dataSwitch, optionsFor } from './options'

const LINES_SEEN = 300

/** `sure` is what no table would hold; `fits` is what both might; `misfit` has a line code, and nothing else of one. */
type Look = 'sure' | 'fits' | 'misfit' | 'foreign'

function lookOfJoined([stations = '', value = '']: string[], count: number): Look {
  const names = stations.split('-')
  if (names.length !== count || !names.every(Boolean)) return 'misfit'
  // In a traverse table, "A 103-02-48 147.02" is a point, its angle and a distance.
  return /^\d+(-\d\d){1,2}([.,]\d*)?$/.test(stations) || !/\d|\?/.test(value) ? 'fits' : 'sure'
}

function lookOf(line: Line, previous: string): Look {
  const { code, fields } = line
  if (isPosition(code) || isElevation(code) || isGeodetic(code)) {
    const { items } = itemsOf(line)
    const count = isElevation(code) ? 1 : 2
    const isFigure = (item: string): boolean => NUMBER.test(item) || (isGeodetic(code) && DASHED_ANGLE.test(item))
    const marks = items.filter((item) => item === '!' || item === '*').length
    if (items.length >= 2 * count && marks >= count) return 'sure'
    return items.length >= count && items.slice(0, count).every(isFigure) ? 'fits' : 'misfit'
  }
  const stations = code === 'L' || code === 'G1' ? 2 : LAYOUTS.get(code)?.stations
  if (stations === 1) {
    const block = code === 'T' ? ['TB', 'T'] : ['DB', 'DN', 'DM']
    return previous === block[0] ? 'sure' : block.includes(previous) ? 'fits' : 'misfit'
  }
  if (stations) return lookOfJoined(fields, stations)
  if (code === 'TB' || code === 'DB' || code === 'DE') return NUMBER.test(fields.at(1) ?? '') ? 'misfit' : 'fits'
  return code === 'TE' || isVector(code) ? 'fits' : 'foreign'
}

/** Points named A, B, C… open their lines as line codes do, so the rest of each line has to decide. */
export function isStarNet(text: string): boolean {
  const counts = { sure: 0, fits: 0, misfit: 0, foreign: 0, options: 0, positions: 0 }
  let [seen, previous, isOn] = [0, '', true]
  for (const line of linesOf(text)) {
    isOn = dataSwitch(line) ?? isOn
    if (optionsFor(line).length > 0) counts.options++
    else if (!isOn) continue
    else {
      const look = lookOf(line, previous)
      counts[look]++
      if (look === 'fits' && isPosition(line.code)) counts.positions++
      previous = look === 'misfit' ? '' : line.code
    }
    if (++seen === LINES_SEEN) break
  }
  const { sure, fits, misfit, foreign, options, positions } = counts
  if (options > 0) return options + sure + fits + misfit >= foreign
  // No table lists the point C twice.
  return (sure > 0 && sure + fits > misfit + foreign) || (positions > 1 && misfit + foreign === 0)
}
