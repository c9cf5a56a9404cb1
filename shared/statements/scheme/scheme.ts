import type { AdjustedPoint } from '../../analysis/report'
import type { TextKey } from '../../language/message'
import { distanceOf } from '../../network/plane'
import { DEGREE } from '../../units/angle'
import { type Shape, type Spot, inkOf } from '../drawing'
import { type Label, placeLabels } from '../labels'
import { type Layout, type Source, type Statement, remarks } from '../model'
import { widthOf } from '../type-widths'
import { Frame } from './frame'
import { type Entry, LEGEND_HEIGHT, legend } from './legend'
import { roundDown } from '../../units/round-figures'
import { LINE_STYLES, POINT_SYMBOLS, THIN, TYPE, arrow, line } from './symbols'

const LONGEST_NAME = 40
const MARK_LENGTH = 12

interface Layer {
  shapes: Shape[]
  entries: Entry[]
}

/** Known points that nothing is measured to may lie far off, and would shrink the rest. */
function shownPoints({ adjustment: { points, lines }, report }: Source): AdjustedPoint[] {
  const joined = new Set([...lines.measured, ...lines.sighted])
  const corners = new Set(report.parcels.flatMap((parcel) => parcel.corners.map(({ id }) => id)))
  const shown = points.filter(({ id, fixed }, at) => !fixed || joined.has(at) || corners.has(id))
  return shown.length > 0 ? shown : points
}

function pairsOf({ adjustment: { points } }: Source, ends: readonly number[]): AdjustedPoint[][] {
  return ends
    .flatMap((end, at) => (at % 2 === 0 ? [[points[end], points[ends[at + 1]]]] : []))
    .filter((pair) => !pair.some(({ isSideShot }) => isSideShot))
}

function lineLayer(frame: Frame, source: Source): Layer {
  const { adjustment, report, writer } = source
  const boundaries = report.parcels.flatMap(({ corners }) =>
    corners.map((corner, at) => [corner, corners[(at + 1) % corners.length]]),
  )
  const kinds: [TextKey, keyof typeof LINE_STYLES, AdjustedPoint[][]][] = [
    ['plan.side', 'side', pairsOf(source, adjustment.lines.measured)],
    ['plan.sight', 'sight', pairsOf(source, adjustment.lines.sighted)],
    ['scheme.boundary', 'boundary', boundaries],
  ]
  const present = kinds.filter(([, , pairs]) => pairs.length > 0)
  return {
    shapes: present.flatMap(([, style, pairs]) =>
      pairs.map(([from, to]) => line(frame.spotOf(from), frame.spotOf(to), LINE_STYLES[style])),
    ),
    entries: present.map(([key, style]) => ({
      text: writer.text(key),
      symbol: ([x, y]) => [line([x - 4, y], [x + 4, y], LINE_STYLES[style])],
    })),
  }
}

function pointLayer(points: readonly AdjustedPoint[], frame: Frame, { writer }: Source): Layer {
  const kindOf = ({ fixed, isSideShot }: AdjustedPoint): keyof typeof POINT_SYMBOLS =>
    fixed ? 'known' : isSideShot ? 'sideShot' : 'new'
  const titles = { known: 'plan.known', new: 'plan.new', sideShot: 'scheme.sideShot' } as const
  return {
    shapes: points.flatMap((point) => POINT_SYMBOLS[kindOf(point)](frame.spotOf(point))),
    entries: [...new Set(points.map(kindOf))].map((kind) => ({
      text: writer.text(titles[kind]),
      symbol: POINT_SYMBOLS[kind],
    })),
  }
}

/** The largest ellipse is kept to a third of a usual side, so that neighbours do not run together. */
function ellipseLayer(points: readonly AdjustedPoint[], frame: Frame, source: Source): Layer {
  const ellipses = points.flatMap((point) =>
    point.accuracy && !point.isSideShot ? [{ at: frame.spotOf(point), ...point.accuracy.ellipse }] : [],
  )
  const largest = ellipses.reduce((most, { a }) => Math.max(most, a), 0)
  if (largest < 1e-6) return { shapes: [], entries: [] }
  const { measured, sighted } = source.adjustment.lines
  const sides = pairsOf(source, [...measured, ...sighted]).map(([from, to]) => frame.onPaper(distanceOf(from, to)))
  const usual =
    Float64Array.from(sides)
      .sort()
      .at(sides.length / 2) ?? Infinity
  // Millimetres on paper for one on the ground.
  const times = roundDown(Math.max(2, Math.min(9, usual / 3)) / (1000 * largest))
  const ellipse = (at: Spot, a: number, b: number, turn: number): Shape => ({
    type: 'ellipse',
    at,
    a,
    b,
    turn,
    width: THIN,
  })
  const [paper, ground] = times >= 1 ? [times, 1] : [1, Math.round(1 / times)]
  return {
    shapes: ellipses.map(({ at, a, b, bearing }) =>
      ellipse(at, 1000 * times * a, 1000 * times * b, bearing / DEGREE - 90),
    ),
    entries: [
      { text: source.writer.text('scheme.ellipse', { paper, ground }), symbol: (at) => [ellipse(at, 3, 1.4, -20)] },
    ],
  }
}

/** Targets that are known by their bearings alone: an arrow each, and its name at the tip. */
function markLayer(points: readonly AdjustedPoint[], frame: Frame, source: Source): Layer & { labels: Label[] } {
  const marks = source.adjustment.marks.flatMap((mark) => {
    const station = points.find(({ id }) => id === mark.station)
    return station ? [{ ...mark, at: frame.spotOf(station) }] : []
  })
  const symbol = ([x, y]: Spot): Shape[] => arrow([x - 4, y], Math.PI / 2, 8)
  return {
    shapes: marks.flatMap(({ at, bearing }) => arrow(at, bearing, MARK_LENGTH)),
    entries: marks.length > 0 ? [{ text: source.writer.text('scheme.mark'), symbol }] : [],
    labels: marks.map(({ id, at: [x, y], bearing }) => ({
      id,
      at: [x + MARK_LENGTH * Math.sin(bearing), y - MARK_LENGTH * Math.cos(bearing)],
    })),
  }
}

export function schemeStatement(source: Source, { landscape: asked, roomOn }: Layout): Statement[] {
  const { writer } = source
  const points = shownPoints(source)
  if (points.length === 0) return []
  const [upright, across] = [false, true].map((landscape) => {
    const { width, height } = roomOn(landscape)
    return new Frame(points, width, height - LEGEND_HEIGHT)
  })
  const landscape = asked ?? across.denominator < upright.denominator
  const frame = landscape ? across : upright

  const marks = markLayer(points, frame, source)
  const layers = [
    lineLayer(frame, source),
    marks,
    ellipseLayer(points, frame, source),
    pointLayer(points, frame, source),
  ]
  // Where not every name finds a place, those of the network go before those of side shots.
  const labels = [
    ...points.filter(({ isSideShot }) => !isSideShot).map((point) => ({ id: point.id, at: frame.spotOf(point) })),
    ...marks.labels,
    ...points.filter(({ isSideShot }) => isSideShot).map((point) => ({ id: point.id, at: frame.spotOf(point) })),
  ].map(({ id, at }) => ({ id: id.length > LONGEST_NAME ? `${id.slice(0, LONGEST_NAME)}…` : id, at }))
  const { width, height } = frame
  const drawn = [...frame.furniture(source), ...layers.flatMap((layer) => layer.shapes)]
  const placed = placeLabels(labels, {
    width,
    height,
    size: TYPE,
    widthOf: (text) => TYPE * widthOf(text),
    ink: inkOf(drawn),
  })
  const shapes = [
    ...drawn,
    ...placed.map(({ id, at }): Shape => ({ type: 'text', at, text: id, size: TYPE })),
    ...legend(
      [3, 0, 1, 2].flatMap((at) => layers[at].entries),
      frame,
      writer,
    ),
  ]
  const title = writer.text('statement.scheme')
  const unnamed = labels.length - placed.length
  return [
    {
      title,
      landscape,
      isBrief: true,
      particulars: [],
      blocks: [
        { type: 'drawing', title, width, height: height + LEGEND_HEIGHT, shapes },
        remarks(...(unnamed > 0 ? [writer.text('scheme.unnamed', { count: unnamed })] : [])),
      ],
    },
  ]
}
