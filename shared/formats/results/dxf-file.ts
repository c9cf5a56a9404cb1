import type { LengthUnit } from '../../units/length'

// The frame of a DXF file of AutoCAD 2000: the tables and objects that it requires. Later versions are in UTF-8, which
// some readers of GIS take for a code page all the same.

/** East, north and up, in the unit of the drawing. */
export type Spot = readonly [number, number, number]

export interface Layer {
  name: string
  colour: number
  /** The length of a dash. */
  dash?: number
}

export interface Frame {
  unit: LengthUnit
  layers: Layer[]
  low: Spot
  high: Spot
  pointSize: number
}

const INSERTION_UNITS: Record<LengthUnit, number> = { m: 6, ft: 2, 'us-ft': 21 }
/** Of a usual window: its width over its height. */
const ASPECT = 1.5
const END = '\r\n'
const STYLE = 'Correlata'

/** Group codes and their values in turn. */
export const tags = (...items: (string | number)[]): string => items.join(END)

export const spot = (code: number, [x, y, z]: Spot): string => tags(code, x, code + 10, y, code + 20, z)

/** Keeps one line of text from being read as control characters (^), symbols (%%d) or code points (\U+0041). */
const escapeText = (text: string): string =>
  text
    .replaceAll('^', '^ ')
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C')

/** Windows-1251, with any other character by its code. */
function encode(text: string): Uint8Array {
  const upperHalf = new TextDecoder('windows-1251').decode(Uint8Array.from({ length: 128 }, (_, at) => 128 + at))
  const fitting = text.replace(
    new RegExp(`[^\\r\\n -~${upperHalf}]`, 'g'),
    (character) => `\\U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  )
  const bytes = new Uint8Array(fitting.length)
  for (let at = 0; at < bytes.length; at++) {
    const code = fitting.charCodeAt(at)
    bytes[at] = code < 128 ? code : 128 + upperHalf.indexOf(fitting[at])
  }
  return bytes
}

const section = (name: string, parts: readonly string[]): string =>
  [tags(0, 'SECTION', 2, name), ...parts, tags(0, 'ENDSEC')].join(END)

export class DxfFile {
  private handles = 0
  private readonly spaces = [
    { name: '*Model_Space', handle: this.handle() },
    { name: '*Paper_Space', handle: this.handle() },
  ]
  private readonly entities: string[] = []

  add(type: string, subclass: string, layer: string, body: string): void {
    const owner = this.spaces[0].handle
    this.entities.push(tags(0, type, 5, this.handle(), 330, owner, 100, 'AcDbEntity', 8, layer, 100, subclass, body))
  }

  addText(layer: string, start: Spot, height: number, text: string): void {
    this.add(
      'TEXT',
      'AcDbText',
      layer,
      tags(spot(10, start), 40, height, 1, escapeText(text), 7, STYLE, 100, 'AcDbText'),
    )
  }

  write(frame: Frame): Uint8Array {
    // The header comes first, but has to know the last handle.
    const rest = [
      section('CLASSES', []),
      section('TABLES', this.tables(frame)),
      section('BLOCKS', this.blocks()),
      section('ENTITIES', this.entities),
      section('OBJECTS', this.objects()),
    ]
    return encode(tags(section('HEADER', this.header(frame)), ...rest, 0, 'EOF', ''))
  }

  private handle(): string {
    return (++this.handles).toString(16).toUpperCase()
  }

  private header({ unit, low, high, pointSize }: Frame): string[] {
    return Object.entries({
      ACADVER: tags(1, 'AC1015'),
      DWGCODEPAGE: tags(3, 'ANSI_1251'),
      HANDSEED: tags(5, this.handle()),
      INSUNITS: tags(70, INSERTION_UNITS[unit]),
      MEASUREMENT: tags(70, unit === 'm' ? 1 : 0),
      EXTNAMES: tags(290, 1),
      EXTMIN: spot(10, low),
      EXTMAX: spot(10, high),
      // A dot in a circle.
      PDMODE: tags(70, 32),
      PDSIZE: tags(40, pointSize),
    }).map(([name, value]) => tags(9, `$${name}`, value))
  }

  private table(type: string, subclass: string, records: { name: string; body?: string; handle?: string }[]): string {
    const owner = this.handle()
    const isDimensions = type === 'DIMSTYLE'
    return tags(
      tags(0, 'TABLE', 2, type, 5, owner, 330, 0, 100, 'AcDbSymbolTable', 70, records.length),
      ...(isDimensions ? [tags(100, 'AcDbDimStyleTable')] : []),
      ...records.flatMap(({ name, body, handle = this.handle() }) => [
        tags(0, type, isDimensions ? 105 : 5, handle, 330, owner),
        tags(100, 'AcDbSymbolTableRecord', 100, `AcDb${subclass}TableRecord`, 2, name, 70, 0),
        ...(body ? [body] : []),
      ]),
      tags(0, 'ENDTAB'),
    )
  }

  private tables({ layers, low, high }: Frame): string[] {
    // A drawing opens on its active viewport, whatever its extents say.
    const view = tags(
      tags(10, 0, 20, 0, 11, 1, 21, 1, 12, (low[0] + high[0]) / 2, 22, (low[1] + high[1]) / 2),
      tags(13, 0, 23, 0, 14, 10, 24, 10, 15, 10, 25, 10, spot(16, [0, 0, 1]), spot(17, [0, 0, 0])),
      tags(40, 1.1 * Math.max(high[1] - low[1], (high[0] - low[0]) / ASPECT), 41, ASPECT, 42, 50),
      tags(43, 0, 44, 0, 50, 0, 51, 0, 71, 0, 72, 1000, 73, 1, 74, 3, 75, 0, 76, 0, 77, 0, 78, 0),
    )
    const font = (file: string): string => tags(40, 0, 41, 1, 50, 0, 71, 0, 42, 1, 3, file, 4, '')
    const dashes = (dash: number): string => tags(3, '', 72, 65, 73, 2, 40, 2 * dash, 49, dash, 74, 0, 49, -dash, 74, 0)
    return [
      this.table('VPORT', 'Viewport', [{ name: '*Active', body: view }]),
      this.table('LTYPE', 'Linetype', [
        ...['ByBlock', 'ByLayer', 'Continuous'].map((name) => ({ name, body: tags(3, '', 72, 65, 73, 0, 40, 0) })),
        ...layers.flatMap(({ name, dash }) => (dash ? { name, body: dashes(dash) } : [])),
      ]),
      this.table(
        'LAYER',
        'Layer',
        [{ name: '0', colour: 7 }, ...layers].map(({ name, colour, dash }: Layer) => ({
          name,
          // AutoCAD refuses a layer that lacks the group of its plot style, even an empty one.
          body: tags(62, colour, 6, dash ? name : 'Continuous', 370, -3, 390, 0),
        })),
      ),
      // A style of our own keeps its font, which has Cyrillic, when the drawing is inserted into another.
      this.table(
        'STYLE',
        'TextStyle',
        ['Standard', STYLE].map((name) => ({ name, body: font('arial.ttf') })),
      ),
      this.table('VIEW', 'View', []),
      this.table('UCS', 'UCS', []),
      this.table('APPID', 'RegApp', [{ name: 'ACAD' }]),
      this.table('DIMSTYLE', 'DimStyle', [{ name: 'Standard' }]),
      this.table('BLOCK_RECORD', 'Block', this.spaces),
    ]
  }

  private blocks(): string[] {
    return this.spaces.flatMap(({ name, handle }) => {
      const start = (type: string): string => tags(0, type, 5, this.handle(), 330, handle, 100, 'AcDbEntity', 8, 0)
      return [
        tags(start('BLOCK'), 100, 'AcDbBlockBegin', 2, name, 70, 0, spot(10, [0, 0, 0]), 3, name, 1, ''),
        tags(start('ENDBLK'), 100, 'AcDbBlockEnd'),
      ]
    })
  }

  private objects(): string[] {
    const [root, groups] = [this.handle(), this.handle()]
    return [
      tags(0, 'DICTIONARY', 5, root, 330, 0, 100, 'AcDbDictionary', 281, 1, 3, 'ACAD_GROUP', 350, groups),
      tags(0, 'DICTIONARY', 5, groups, 330, root, 100, 'AcDbDictionary', 281, 1),
    ]
  }
}
