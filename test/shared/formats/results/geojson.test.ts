import { expect, test } from 'vitest'
import { DEFAULT_REDUCTIONS, reductionsSchema } from '../../../../shared/fieldbook/reductions'
import { refusalOf } from '../../../support/books'
import { at, reportWith, written } from './reports'

const gauss = (geodeticDatum, centralMeridian = null, more = {}) => ({
  projection: 'gauss-kruger',
  geodeticDatum,
  centralMeridian,
  ...more,
})
const utm = (centralMeridian, projection = 'utm') => ({ projection, geodeticDatum: 'wgs-84', centralMeridian })
const KALININGRAD = { falseEasting: 1_250_000, falseNorthing: -5_711_057.628 }

function exported(reductions, points, settings = {}, adjustment = {}) {
  const { text, notes } = written('geojson', reportWith(points, { reductions, ...settings }, adjustment))
  return { ...JSON.parse(text), notes }
}

// The last two figures are from PROJ 9.1, given only the EPSG codes of the grid and of the shift.
test.each([
  ['28407 by 5044', gauss('sk-42', 39), 6_181_700.25, 7_413_200.5, 37.615831056, 55.750027214],
  ['28405 by 5044, from its zone', gauss('sk-42'), 5_590_000, 5_410_000, 25.73149186, 50.43386852],
  ['28431 by 5044, past 180°', gauss('sk-42', 183), 7_300_000, 31_400_000, -179.180495261, 65.778444385],
  ['20015 by 5043', gauss('sk-95', 87), 6_100_000, 15_625_000, 88.953417537, 55.008795331],
  ['20907 by 9773', gauss('gsk-2011', 39), 6_181_700.25, 7_413_200.5, 37.617647637, 55.750961363],
  ['5564 by 5840, from its zone', gauss('ucs-2000'), 5_590_000, 6_324_000, 30.522079099, 50.414521217],
  ['5565 by 5840, from its zone', gauss('ucs-2000'), 5_320_000, 7_410_000, 37.79234547, 48.006902511],
  ['5568 by 5840, with no zone', gauss('ucs-2000', 33), 5_590_000, 324_000, 30.522079099, 50.414521217],
  ['32636', utm(33), 5_590_000, 324_000, 30.521590858, 50.435601117],
  ['32756', utm(153, 'utm-south'), 6_252_000, 334_000, 151.205514687, -33.859261705],
  ['5044, from a local origin', gauss('sk-42', 21.45, KALININGRAD), 354_000, 1_189_000, 20.50168332, 54.706060637],
])('EPSG %s agrees with PROJ to a millimetre', (_, reductions, x, y, longitude, latitude) => {
  const [{ geometry }] = exported(reductions, [at('P', x, y)]).features
  expect(geometry.coordinates).toHaveLength(2)
  expect(Math.hypot(geometry.coordinates[0] - longitude, geometry.coordinates[1] - latitude)).toBeLessThan(1e-8)
})

test('points carry their grid coordinates and accuracy, and lines join them', () => {
  const accuracy = { sx: 0.0012, sy: 0.0034, ellipse: { a: 0.0035, b: 0.001, bearing: Math.PI / 2 } }
  const points = [at('A', 0, 500_000, { fixed: true }), at('"Б"', 30, 500_040, { height: 0, accuracy })]
  const { type, features } = exported(utm(33), points, { axes: 'en' }, { lines: { measured: [0, 1], sighted: [] } })
  expect(type).toBe('FeatureCollection')
  expect(features.map(({ properties }) => properties)).toEqual([
    { name: 'A', kind: 'known', northing: 0, easting: 500_000, unit: 'm' },
    {
      name: '"Б"',
      kind: 'new',
      northing: 30,
      easting: 500_040,
      height: 0,
      unit: 'm',
      stdevNorthMm: 1.2,
      stdevEastMm: 3.4,
      ellipseMajorMm: 3.5,
      ellipseMinorMm: 1,
      ellipseBearing: 90,
    },
    { kind: 'measured', from: 'A', to: '"Б"', length: 50, unit: 'm' },
  ])
  expect(features[2].geometry).toEqual({ type: 'LineString', coordinates: [[33, 0], features[1].geometry.coordinates] })
})

test('feet change the properties, and not the place', () => {
  const [{ geometry, properties }] = exported(utm(33), [at('A', 0, 500_000)], { lengthUnit: 'us-ft' }).features
  expect([geometry.coordinates, properties.easting, properties.unit]).toEqual([[33, 0], 1_640_416.667, 'us-ft'])
})

test('a line is cut at the antimeridian', () => {
  const points = [at('W', 7_300_000, 499_000), at('E', 7_300_000, 501_000)]
  const [west, east, line] = exported(
    gauss('wgs-84', 180),
    points,
    {},
    { lines: { measured: [], sighted: [0, 1] } },
  ).features
  const [, latitude] = west.geometry.coordinates
  expect(line.geometry.coordinates).toEqual([
    [west.geometry.coordinates, [180, latitude]],
    [[-180, latitude], east.geometry.coordinates],
  ])
})

test('the notes say what was assumed, and how good the shift is', () => {
  expect(exported(gauss('sk-42'), [at('P', 5_590_000, 5_410_000)]).notes).toEqual([
    expect.stringMatching(/SK-42.*Gauss–Krüger.*27°/),
    expect.stringMatching(/state zone 5/),
    expect.stringMatching(/EPSG:5044.*3 m/),
  ])
})

test.each([
  [{}, 6_181_700, 7_413_200, /local plane/],
  [gauss('unknown', 39), 6_181_700, 7_413_200, /datum is not known/],
  [gauss('sk-42'), 6_181_700, 413_200, /Type the central meridian/],
  [gauss('sk-42', null, KALININGRAD), 354_000, 2_189_000, /Type the central meridian/],
  [utm(null), 6_181_700, 413_200, /Type the central meridian/],
  [gauss('sk-42'), 6_181_700, 7_413_200, /Zone 7.*39°.*21°/],
  [gauss('sk-42', 33), 6_181_700, 7_413_200, /zone 7 \(39°, 21°\).*33°/],
  [utm(36), 6_181_700, 413_200, /No UTM zone.*36°/],
  [gauss('sk-42', 39), 1000, 2000, /Point P lies outside the projection’s zone/],
  [gauss('sk-42'), 354_000, 5_410_000, /Point P falls outside.*SK-42/],
  [gauss('ucs-2000', 39), 6_181_700, 7_413_200, /Point P falls outside.*UCS-2000/],
])('nothing is guessed: %j at %d, %d', (reductions, x, y, reason) => {
  expect(refusalOf(() => exported(reductions, [at('P', x, y)]))).toMatch(reason)
})

test('points of two zones are refused', () => {
  const points = [at('A', 6_181_700, 7_413_200), at('B', 6_181_700, 8_413_200)]
  expect(refusalOf(() => exported(gauss('sk-42', 39), points))).toMatch(/Point B lies outside/)
})

test('settings that were stored without a meridian and a datum have neither', () => {
  const stored = { ...DEFAULT_REDUCTIONS }
  delete stored.centralMeridian
  delete stored.geodeticDatum
  expect(reductionsSchema.parse(stored)).toMatchObject({ centralMeridian: null, geodeticDatum: 'unknown' })
})
