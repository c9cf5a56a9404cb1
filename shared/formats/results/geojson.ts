import type { AdjustedPoint } from '../../analysis/report'
import type { Settings } from '../../fieldbook/settings'
import { distanceOf } from '../../network/plane'
import { DEGREE } from '../../units/angle'
import { type Place, placesOf } from './geographic'
import { type Result, type Written, kindOf, linesOf, placedPoints, plainLength, plainMillimetres } from './result'

type Properties = Record<string, string | number | undefined>

/** To a millimetre, so that the shape of the network survives. */
const rounded = (degrees: number): number => Math.round(degrees * 1e8) / 1e8

const feature = (geometry: object, properties: Properties): string =>
  JSON.stringify({ type: 'Feature', geometry, properties })

/** RFC 7946 cuts a line at the antimeridian, or it would be drawn round the world. */
function lineBetween(from: Place, to: Place): object {
  if (Math.abs(to[0] - from[0]) <= 180) return { type: 'LineString', coordinates: [from, to] }
  const edge = Math.sign(from[0]) * 180
  const share = (edge - from[0]) / (to[0] + 2 * edge - from[0] || 1)
  const latitude = rounded(from[1] + share * (to[1] - from[1]))
  return {
    type: 'MultiLineString',
    coordinates: [
      [from, [edge, latitude]],
      [[-edge, latitude], to],
    ],
  }
}

/** The height is a property: a third coordinate would have to be above the ellipsoid of WGS 84. */
function propertiesOf(point: AdjustedPoint, settings: Settings): Properties {
  const { id, printed, height, heightStdev, accuracy } = point
  const length = (metres?: number): number | undefined => metres && Number(plainLength(metres, settings))
  const millimetres = (metres?: number): number | undefined => metres && Number(plainMillimetres(metres))
  return {
    name: id,
    kind: kindOf(point),
    northing: length(printed.x),
    easting: length(printed.y),
    height: length(height),
    unit: settings.lengthUnit,
    stdevNorthMm: millimetres(accuracy?.sx),
    stdevEastMm: millimetres(accuracy?.sy),
    stdevHeightMm: millimetres(heightStdev),
    ellipseMajorMm: millimetres(accuracy?.ellipse.a),
    ellipseMinorMm: millimetres(accuracy?.ellipse.b),
    ellipseBearing: accuracy && Math.round(accuracy.ellipse.bearing / DEGREE) % 180,
  }
}

export function writeGeoJson({ adjustment, settings }: Result): Written {
  const { points, notes } = placedPoints(adjustment)
  const located = placesOf(points, settings.reductions)
  const places = located.places.map(([longitude, latitude]): Place => [rounded(longitude), rounded(latitude)])
  const features = [
    ...points.map((point, at) => feature({ type: 'Point', coordinates: places[at] }, propertiesOf(point, settings))),
    ...linesOf(adjustment).map(({ kind, from, to }) =>
      feature(lineBetween(places[from], places[to]), {
        kind,
        from: points[from].id,
        to: points[to].id,
        length: Number(plainLength(distanceOf(points[from].printed, points[to].printed), settings)),
        unit: settings.lengthUnit,
      }),
    ),
  ]
  return {
    content: `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`,
    notes: [...located.notes, ...notes],
  }
}
