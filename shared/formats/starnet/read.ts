import { message, refuse } from '../../language/message'
import { type Imported, type ReadOptions, excerpt, refuseLine } from '../imported'
import { LAYOUTS, type Layout, isElevation, isGeodetic, isPosition, isVector } from './codes'
import { Control } from './control'
import { Figures } from './figures'
import { openingFormat } from './format'
import { Levels } from './levels'
import { LONGEST_LINE, type Line, linesOf } from './lines'
import { readMeasurement } from './measurement'
import { type Format, openingMode } from './mode'
import { applyOption, dataSwitch } from './options'
import { isStarNet } from './recognise'
import { Remarks } from './remarks'
import { Sights } from './sights'
import { Traverses } from './traverses'

class StarNetReader {
  private readonly mode = openingMode()
  private readonly opening: Format
  private readonly figures: Figures
  private readonly control: Control
  private readonly levels: Levels
  private readonly sights: Sights
  private readonly traverses: Traverses

  constructor(
    lines: readonly Line[],
    private readonly remarks: Remarks,
    options: ReadOptions,
  ) {
    this.opening = openingFormat(lines)
    this.figures = new Figures(this.mode, remarks, options)
    this.control = new Control(this.figures)
    this.levels = new Levels(this.figures)
    this.sights = new Sights(this.levels, remarks)
    this.traverses = new Traverses(this.figures, this.sights, lines)
  }

  read(line: Line): void {
    const { code, number, text } = line
    const layout = LAYOUTS.get(code)
    if (text.length > LONGEST_LINE) refuseLine(number, 'file.tooLong', { limit: LONGEST_LINE })
    if (code.startsWith('.')) applyOption(line, this.mode, this.remarks)
    else if (layout) this.readSight(line, layout)
    else if (isPosition(code) || isElevation(code)) this.control.add(line, this.mode.format ?? this.opening)
    else if (code === 'L') this.levels.addRun(line)
    else if (code === 'TB') this.traverses.begin(line)
    else if (code === 'TE') this.traverses.end(line)
    else if (code === 'DB') this.sights.openSet(line, this.figures.stations(line, 1)[0])
    else if (code === 'DE') this.sights.closeSet(line)
    else {
      const key = isGeodetic(code) ? 'starnet.geodetic' : isVector(code) ? 'starnet.vector' : 'starnet.unknownCode'
      refuseLine(number, key, { text: excerpt(text) })
    }
  }

  result(): Imported {
    const { figures, control, remarks } = this
    this.traverses.finish()
    this.sights.finish()
    const [points, correlated] = control.sheets('1', '4')
    const sheets = [points, this.sights.sheet('2'), this.levels.sheet('3'), correlated].filter(
      ({ rows }) => rows.length > 0,
    )
    if (sheets.length === 0) refuse('starnet.noData')
    const { lengthUnit, angleCounts } = figures
    return {
      format: message('verbatim', { text: 'STAR*NET' }),
      settings: {
        axes: control.axes ?? this.mode.axes ?? 'ne',
        ...(lengthUnit && { lengthUnit }),
        ...(angleCounts.gon > angleCounts.degrees && { angleFormat: 'gon', bareAngles: 'gon' }),
      },
      sheets,
      notes: remarks.allNotes(),
      passedOver: remarks.passedOver.sort((one, other) => one.line - other.line),
      open: [...remarks.open],
    }
  }

  private readSight(line: Line, layout: Layout): void {
    const { figures, mode, remarks } = this
    const names = figures.stations(line, layout.stations)
    const measurement = readMeasurement(line, layout, figures, mode.format ?? this.opening)
    if (!mode.format && (measurement.distance ?? measurement.slope ?? measurement.zenith))
      remarks.note('starnet.assumedFormat', { format: this.opening })
    if (line.code === 'SS') remarks.count('starnet.sideshots')
    if (line.code === 'T') this.traverses.add(names[0], measurement)
    else if (names.length === 1) this.sights.addDirection(names[0], measurement)
    else if (names.length === 2) this.sights.add({ station: names[0], target: names[1] }, measurement)
    else this.sights.add({ station: names[0], backsight: names[1], target: names[2] }, measurement)
  }
}

/** Leaves out what stands between `.DATA OFF` and `.DATA ON`, options included. */
function linesInUse(text: string, remarks: Remarks): Line[] {
  const lines: Line[] = []
  let isOn = true
  for (const line of linesOf(text)) {
    const switched = dataSwitch(line)
    if (switched !== undefined) isOn = switched
    else if (isOn) lines.push(line)
    else {
      remarks.passOver(line, 'starnet.dataOff')
      remarks.count('starnet.linesOff')
    }
  }
  return lines
}

/** Null when the text is not STAR*NET data. */
export function readStarNet(text: string, options: ReadOptions): Imported | null {
  if (!isStarNet(text)) return null
  const remarks = new Remarks()
  const lines = linesInUse(text, remarks)
  const reader = new StarNetReader(lines, remarks, options)
  for (const line of lines) reader.read(line)
  return reader.result()
}
