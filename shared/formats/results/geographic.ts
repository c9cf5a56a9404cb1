import proj4 from 'proj4'
import type { AdjustedPoint } from '../../analysis/report'
import { DEFAULT_REDUCTIONS, type Reductions } from '../../fieldbook/reductions'
import { type Message, message, refuse } from '../../language/message'
import { Grid } from '../../reduction/earth'
import type { XY } from '../../units/axes'
import { DATUMS, type Datum } from './datums'

/** Degrees of WGS 84. */
export type Place = [longitude: number, latitude: number]

const MILLION = 1e6

const eastOf = (origin: number, longitude: number): number => (((longitude - origin) % 360) + 360) % 360
const wrapped = (longitude: number): number => eastOf(-180, longitude) - 180

const holds = ({ area }: Datum, [longitude, latitude]: Place): boolean =>
  eastOf(area.west, longitude) <= area.east - area.west && latitude >= area.south && latitude <= area.north

/** The millions of an easting beyond the false one, as the reductions take them. */
const zoneOf = ({ y }: XY, { falseEasting }: Reductions): number =>
  Math.max(0, Math.round((y - falseEasting) / MILLION))

/** What a zone's number may mean: a Gauss–Krüger zone is six degrees wide, or three. A local system counts its own way. */
function meridiansOf(zone: number, { projection, falseEasting, falseNorthing }: Reductions): number[] {
  if (zone === 0 || falseEasting !== DEFAULT_REDUCTIONS.falseEasting || falseNorthing !== 0) return []
  const sixDegrees = zone <= 60 ? [6 * zone - (projection === 'gauss-kruger' ? 3 : 183)] : []
  const threeDegrees = projection === 'gauss-kruger' && zone <= 120 ? [3 * zone] : []
  return [...new Set([...sixDegrees, ...threeDegrees].map(wrapped))]
}

function converterOf(reductions: Reductions, datum: Datum, zone: number, meridian: number): (position: XY) => Place {
  const { projection, falseEasting, falseNorthing } = reductions
  const { forward } = proj4(
    [
      `+proj=tmerc +lat_0=0 +lon_0=${meridian} +k_0=${projection === 'gauss-kruger' ? 1 : 0.9996}`,
      `+x_0=${falseEasting + zone * MILLION} +y_0=${falseNorthing + (projection === 'utm-south' ? 10 * MILLION : 0)}`,
      `+a=${datum.ellipsoid[0]} +rf=${datum.ellipsoid[1]} +towgs84=${(datum.shift?.parameters ?? [0, 0, 0]).join()}`,
    ].join(' '),
    'WGS84',
  )
  return ({ x, y }) => forward<Place>([y, x])
}

/** The meridian that the settings give, unless the coordinates contradict it; or the only one that these allow. */
function meridianOf(reductions: Reductions, datum: Datum, { id, printed }: AdjustedPoint): number {
  const { centralMeridian, projection } = reductions
  const zone = zoneOf(printed, reductions)
  const meridians = meridiansOf(zone, reductions)
  const choices = meridians.map((meridian) => `${meridian}°`).join(', ')
  if (centralMeridian !== null) {
    if (projection !== 'gauss-kruger' && eastOf(3, centralMeridian) % 6 !== 0)
      refuse('export.geo.notUtm', { meridian: centralMeridian })
    if (meridians.length > 0 && !meridians.includes(wrapped(centralMeridian)))
      refuse('export.geo.otherZone', { zone, choices, meridian: centralMeridian })
    return wrapped(centralMeridian)
  }
  if (meridians.length === 0) refuse('export.geo.noMeridian')
  const possible = meridians.filter((meridian) => holds(datum, converterOf(reductions, datum, zone, meridian)(printed)))
  if (possible.length === 0) refuseOutside(id, reductions)
  if (possible.length > 1) refuse('export.geo.whichZone', { zone, six: possible[0], three: possible[1] })
  return possible[0]
}

function refuseOutside(point: string, { geodeticDatum }: Reductions): never {
  refuse('export.geo.outsideDatum', { point, datum: message(`geodeticDatum.${geodeticDatum}`) })
}

/** Where the points lie on the Earth, with notes on all that this rests on. */
export function placesOf(
  points: readonly AdjustedPoint[],
  reductions: Reductions,
): { places: Place[]; notes: Message[] } {
  const { projection, geodeticDatum, centralMeridian } = reductions
  if (projection === 'none') refuse('export.geo.noProjection')
  if (geodeticDatum === 'unknown') refuse('export.geo.noDatum')
  const [datum, grid] = [DATUMS[geodeticDatum], new Grid(projection, reductions)]
  const zone = zoneOf(points[0].printed, reductions)
  const stray = points.find(({ printed }) => !grid.holds(printed) || zoneOf(printed, reductions) !== zone)
  if (stray) refuse('export.geo.outsideZone', { point: stray.id })

  const meridian = meridianOf(reductions, datum, points[0])
  const convert = converterOf(reductions, datum, zone, meridian)
  const places = points.map(({ id, printed }) => {
    const place = convert(printed)
    return holds(datum, place) ? place : refuseOutside(id, reductions)
  })
  const name = message(`geodeticDatum.${geodeticDatum}`)
  const { shift } = datum
  return {
    places,
    notes: [
      message('export.geo.system', { datum: name, projection: message(`projection.${projection}`), meridian }),
      ...(centralMeridian === null ? [message('export.geo.fromZone', { zone })] : []),
      ...(shift ? [message('export.geo.shift', { datum: name, code: shift.code, accuracy: shift.accuracy })] : []),
    ],
  }
}
