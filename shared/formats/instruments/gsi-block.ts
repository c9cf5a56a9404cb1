import { type Angle, type AngleUnit, type Figure, type Figures, type FileLengthUnit, nameIn } from './figures'
import type { FigureType } from '../../fieldbook/figures'
import type { Sight } from './journal'
import type { StaffReading } from './levelling'
import type { Line } from './lines'
import { damaged } from './log'
import type { Position } from './points'

interface Word {
  text: string
  /** 4 is computed. */
  origin: string
  unit: string
  sign: string
  data: string
}

/** One line of a GSI file. */
export interface Block {
  line: Line
  isWide: boolean
  name?: string
  /** Word 41. */
  code?: string
  sight?: Sight
  staff?: StaffReading
  hasLoneStaffReading: boolean
  /** A level's sums and closures. */
  hasResults: boolean
  target: Position
  station: Position
  isResected: boolean
  orientation?: Angle
  instrumentHeight?: Figure
  targetHeight?: Figure
  ppm?: string
  prism?: string
  note?: string
}

/** By unit digit: the unit, and the decimals of the data. */
const LENGTHS: Partial<Record<string, [FileLengthUnit, number]>> = {
  0: ['m', 3],
  1: ['feet', 3],
  6: ['m', 4],
  7: ['feet', 4],
  8: ['m', 5],
}
const ANGLES: Partial<Record<string, [AngleUnit, number]>> = {
  2: ['gon', 5],
  3: ['degrees', 5],
  4: ['packed', 5],
  5: ['mil', 4],
}
const STAFF_WORDS = [
  [331, 'back', 1],
  [335, 'back', 2],
  [332, 'fore', 1],
  [336, 'fore', 2],
  [333, 'intermediate', 1],
  [334, 'intermediate', 1],
] as const
const STATION_CODES = ['2', '21']
const PLAIN_CODE = /^[\p{L}\d _.+/-]*$/u
const PREFIX = 7

/** Text may hold blanks, so words are cut by their width. */
function wordsOf(text: string, width: number): Map<number, Word> {
  const words = new Map<number, Word>()
  for (let at = 0; at < text.length; at += PREFIX + width + 1) {
    const word = text.slice(at, at + PREFIX + width + 1)
    const index = Number(/^(11|41|\d{2,3})/.exec(word)?.[0])
    // Blanks at the end of a last remark are lost with the end of the line.
    const isWhole = word.length >= PREFIX + width || (index >= 71 && index <= 79)
    if (!/^\d\d[\d.]{4}[+-]/.test(word) || !isWhole || word.slice(PREFIX + width).trim() || words.has(index))
      damaged(word, 'gsiWord')
    words.set(index, {
      text: word,
      origin: word[4],
      unit: word[5],
      sign: word[6],
      data: word.slice(PREFIX, PREFIX + width),
    })
  }
  return words
}

const textOf = (word?: Word): string | undefined =>
  word && !/^0*-+$/.test(word.data) ? word.data.trim().replace(/^0+(?=.)/, '') : undefined

function numberOf(word: Word, decimals: number): string {
  if (!/^\d+$/.test(word.data)) damaged(word.text, 'gsiWord')
  const whole = word.data.slice(0, -decimals).replace(/^0+(?=\d)/, '')
  return `${word.sign === '-' ? '-' : ''}${whole}.${word.data.slice(-decimals)}`
}

export function readBlock(line: Line, figures: Figures): Block {
  const text = line.text.replace(/^\*/, '')
  const isWide = text !== line.text || /^.{7}\S{16}( |$)/.test(text)
  const words = wordsOf(text, isWide ? 16 : 8)
  const valued = (index: number): Word | undefined => (textOf(words.get(index)) ? words.get(index) : undefined)

  const length = (index: number, type?: FigureType): Figure | undefined => {
    const word = valued(index)
    if (!word) return undefined
    // A typed height has no unit digit, and is in thousandths unless it was typed with its point.
    if (word.unit === '.')
      return figures.length(word.data.includes('.') ? textOf(word) : numberOf(word, 3), figures.lengthUnit, type)
    const [unit, decimals] = LENGTHS[word.unit] ?? damaged(word.text, 'unit')
    figures.lengthUnit ??= unit
    return figures.length(numberOf(word, decimals), unit, type)
  }
  const angle = (index: number): Angle | undefined => {
    const word = valued(index)
    if (!word) return undefined
    const [unit, decimals] = ANGLES[word.unit] ?? damaged(word.text, 'unit')
    return figures.direction(numberOf(word, decimals), unit)
  }
  const position = (east: number): Position => ({
    east: length(east),
    north: length(east + 1),
    height: length(east + 2),
  })

  const code = textOf(words.get(41))
  const isStationCode = code !== undefined && STATION_CODES.includes(code) && words.has(42)
  // What is left of a station's block must not pass for some other code.
  if (words.has(43) && !isStationCode && !(words.has(42) && PLAIN_CODE.test(code ?? ''))) damaged(text, 'record')
  const nameWord = words.get(isStationCode ? 42 : 11)
  const name = nameWord && nameIn(textOf(nameWord))
  const note = textOf(words.get(71))?.replace(/^0$/, '')
  const [, ppm, prism] = /^([+-]\d+)([+-]\d+)$/.exec((words.get(51)?.sign ?? '') + (words.get(51)?.data ?? '')) ?? []
  const block: Block = {
    line,
    isWide,
    name,
    code,
    note,
    ppm,
    prism,
    hasLoneStaffReading: words.has(330),
    hasResults: [505, 515, 571, 572, 573, 574].some((index) => words.has(index)),
    target: position(81),
    station: position(84),
    isResected: words.get(84)?.origin === '4',
    orientation: angle(25),
    instrumentHeight: length(isStationCode ? 43 : 88),
    targetHeight: length(87),
  }
  for (const { north, east } of [block.target, block.station]) if (!north !== !east) damaged(text, 'coordinates')

  const distance = length(32, 'distance')
  for (const [index, side, turn] of STAFF_WORDS) {
    const reading = length(index, 'staff')
    if (reading) return { ...block, staff: { line, name: nameIn(name), side, turn, reading, length: distance, note } }
  }
  if (block.hasLoneStaffReading) return block
  const readings = { circle: angle(21), vertical: angle(22), slope: length(31, 'distance'), distance }
  if (!Object.values(readings).some(Boolean)) return block
  return { ...block, sight: { line, target: nameIn(name), ...readings, groundRise: length(33), note } }
}
