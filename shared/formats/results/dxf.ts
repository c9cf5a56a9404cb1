import type { Ellipse } from '../../analysis/report'
import { message } from '../../language/message'
import { centroid } from '../../network/plane'
import { TURN } from '../../units/angle'
import { roundDown } from '../../units/round-figures'
import { DxfFile, type Spot, spot, tags } from './dxf-file'
import { ANY_TEXT, fitNames, visibleText } from './names'
import { type Result, type Written, kindOf, linesOf, placedPoints, plainLength } from './result'

/** By AutoCAD's numbers; each shows on black and on white. */
const COLOURS = {
  known: 1,
  new: 7,
  'side-shot': 94,
  names: 7,
  heights: 32,
  measured: 150,
  sighted: 8,
  parcels: 3,
  ellipses: 6,
  notes: 7,
}
type LayerId = keyof typeof COLOURS

/** Of a letter, over its height. */
const LETTER_WIDTH = 0.9
/** AutoCAD takes no thinner ellipse than a millionth. */
const THINNEST = 1e-5

const tidy = (value: number): number => Math.round(value * 1e6) / 1e6

class Extents {
  readonly low: [number, number, number] = [Infinity, Infinity, Infinity]
  readonly high: [number, number, number] = [-Infinity, -Infinity, -Infinity]

  take(at: Spot): void {
    for (let axis = 0; axis < 3; axis++) {
      this.low[axis] = Math.min(this.low[axis], at[axis])
      this.high[axis] = Math.max(this.high[axis], at[axis])
    }
  }
}

/** How far the closer neighbours lie apart. Letters and ellipses take their size from it. */
function spacingOf(
  spots: readonly Spot[],
  lines: readonly { from: number; to: number }[],
  { low, high }: Extents,
): number {
  const lengths = Float64Array.from(lines, ({ from, to }) =>
    Math.hypot(spots[to][0] - spots[from][0], spots[to][1] - spots[from][1]),
  ).sort()
  const evenly = Math.hypot(high[0] - low[0], high[1] - low[1]) / Math.sqrt(spots.length)
  return Math.min(lengths.at(Math.floor(lengths.length / 4)) ?? Infinity, evenly) || 1
}

/** A bearing runs clockwise from north, so its sine is along the drawing's X. */
function ellipseBody(centre: Spot, major: number, { a, b, bearing }: Ellipse): string {
  const axis: Spot = [tidy(major * Math.sin(bearing)), tidy(major * Math.cos(bearing)), 0]
  return tags(spot(10, centre), spot(11, axis), 40, tidy(Math.min(1, Math.max(THINNEST, b / a))), 41, 0, 42, TURN)
}

export function writeDxf({ adjustment, settings, parcels, writer }: Result): Written {
  const { points, notes } = placedPoints(adjustment)
  const fitted = fitNames(points, ANY_TEXT)
  const ids = Object.keys(COLOURS) as LayerId[]
  const layers = Object.fromEntries(ids.map((id) => [id, writer.text(`export.layer.${id}`)]))
  const [file, extents] = [new DxfFile(), new Extents()]

  const figure = (metres: number): number => Number(plainLength(metres, settings))
  const spots = points.map(({ printed, height = 0 }): Spot => [figure(printed.y), figure(printed.x), figure(height)])
  for (const at of spots) extents.take(at)
  const lines = linesOf(adjustment)
  const spacing = spacingOf(spots, lines, extents)
  const size = roundDown(spacing / 12)
  function addText(layer: LayerId, [x, y, z]: Spot, text: string, height = size): void {
    const start: Spot = [tidy(x), tidy(y), z]
    file.addText(layers[layer], start, height, text)
    extents.take(start)
    extents.take([tidy(x + LETTER_WIDTH * height * text.length), tidy(y + height), z])
  }

  // Lines lie flat, so that each measures as the side in the catalogue does, and none dives to a point with no height.
  const flat = (point: number): Spot => [spots[point][0], spots[point][1], 0]
  for (const { kind, from, to } of lines)
    file.add('LINE', 'AcDbLine', layers[kind], tags(spot(10, flat(from)), spot(11, flat(to))))
  extents.take(flat(0))
  for (const { name, corners } of parcels) {
    const outline = corners.map(({ printed }) => ({ x: figure(printed.y), y: figure(printed.x) }))
    const vertices = outline.map(({ x, y }) => tags(10, x, 20, y))
    file.add('LWPOLYLINE', 'AcDbPolyline', layers.parcels, tags(90, outline.length, 70, 1, ...vertices))
    const { x, y } = centroid(outline)
    addText('parcels', [x, y, 0], visibleText(name).slice(0, ANY_TEXT.longest))
  }

  const largest = points.reduce((most, { accuracy }) => Math.max(most, accuracy?.ellipse.a ?? 0), 0)
  // What the statements print as 0.0 mm is rounding noise, and has no shape.
  const hasEllipses = largest >= 5e-5
  const factor = hasEllipses ? roundDown(Math.max(1, (spacing * writer.unitLength) / 3 / largest)) : 0
  points.forEach((point, at) => {
    const [x, y, z] = spots[at]
    file.add('POINT', 'AcDbPoint', layers[kindOf(point)], spot(10, spots[at]))
    addText('names', [x + size, y + 0.3 * size, z], fitted.names[at])
    if (point.height !== undefined)
      addText(
        'heights',
        [x + size, y - 1.3 * size, z],
        plainLength(point.height, settings).replace('.', writer.decimalMark),
      )
    const ellipse = point.accuracy?.ellipse
    const major = (factor * (ellipse?.a ?? 0)) / writer.unitLength
    if (!ellipse || major < size / 1000) return
    file.add('ELLIPSE', 'AcDbEllipse', layers.ellipses, ellipseBody(spots[at], major, ellipse))
    for (const reach of [-major, major]) extents.take([tidy(x + reach), tidy(y + reach), z])
  })

  const [left, bottom] = extents.low
  // The legend is read with the whole network in view.
  const legend = roundDown(Math.max(size, (extents.high[0] - left) / 60, (extents.high[1] - bottom) / 60))
  addText('notes', [left, bottom - 3 * legend, 0], writer.text('export.dxf.axes'), legend)
  if (hasEllipses)
    addText('ellipses', [left, bottom - 5 * legend, 0], writer.text('export.dxf.ellipses', { factor }), legend)

  const names = points.filter(({ height }) => height === undefined).map(({ id }) => id)
  const isMixed = names.length > 0 && names.length < points.length
  return {
    content: file.write({
      unit: settings.lengthUnit,
      layers: ids.map((id) => ({ name: layers[id], colour: COLOURS[id], dash: id === 'sighted' ? size : undefined })),
      low: extents.low,
      high: extents.high,
      pointSize: size,
    }),
    notes: [...notes, ...(isMixed ? [message('export.dxf.noHeight', { points: { names } })] : []), ...fitted.notes],
  }
}
