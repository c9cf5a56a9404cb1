import type { FigureType } from '../../fieldbook/figures'
import type { Angle, AngleUnit, Figure, Figures, FileLengthUnit } from './figures'
import type { Line } from './lines'
import { damaged } from './log'

const LENGTHS = new Map<string, FileLengthUnit>([
  ['m', 'm'],
  ['ft', 'feet'],
])
const ANGLES = new Map<string, AngleUnit>([
  ['DMS', 'packed'],
  ['gon', 'gon'],
  ['grd', 'gon'],
  ['deg', 'degrees'],
  ['mil', 'mil'],
])
const TEXT_WIDTH = 27
const VALUE_WIDTH = 22

/** One line of an M5 file: a text, and up to three values that each have a type and a unit. */
export class M5Record {
  readonly kind: string
  readonly text: string
  private readonly values = new Map<string, { number: string; unit: string }>()

  constructor(
    readonly line: Line,
    private readonly figures: Figures,
  ) {
    const [format, , text, ...values] = line.text.split('|')
    if (!/^For[ _]M5$/.test(format) || values.length !== 4 || values[3].length > 2) damaged(line.text, 'record')
    this.kind = text.slice(0, 3).trim()
    this.text = text.slice(4)
    if (!/^(TI|TO|PI\d|KD\d)$/.test(this.kind)) damaged(line.text, 'record')
    // A lost byte moves the code and the name. Letters outside ASCII may be narrower than their bytes.
    if (this.kind.startsWith('PI') && this.text.length !== TEXT_WIDTH && /^[ -~]*$/.test(this.text))
      damaged(line.text, 'record')
    for (const value of values.slice(0, 3)) {
      if (value.length !== VALUE_WIDTH || !/^([A-Za-z\d][\w ] | *$)/.test(value)) damaged(value, 'm5Value')
      if (value.trim())
        this.values.set(value.slice(0, 2).trim(), { number: value.slice(3, 17).trim(), unit: value.slice(17).trim() })
    }
  }

  get isEmpty(): boolean {
    return this.values.size === 0
  }

  /** The first of these types that the record has. */
  typeOf(...types: string[]): string | undefined {
    return types.find((type) => this.values.has(type))
  }

  number(type: string): string | undefined {
    return this.values.get(type)?.number
  }

  length(type = '', figure?: FigureType): Figure | undefined {
    const value = this.values.get(type)
    if (!value) return undefined
    const unit = LENGTHS.get(value.unit) ?? damaged(value.unit, 'unit')
    this.figures.lengthUnit ??= unit
    return this.figures.length(value.number, unit, figure)
  }

  angle(type = ''): Angle | undefined {
    const value = this.values.get(type)
    if (!value) return undefined
    const unit = ANGLES.get(value.unit) ?? damaged(value.unit, 'unit')
    return type.startsWith('V') ? this.figures.angle(value.number, unit) : this.figures.direction(value.number, unit)
  }
}
