import proj4 from 'proj4'
import { expect, test } from 'vitest'
import { DEFAULT_REDUCTIONS } from '../../../shared/fieldbook/reductions'
import { heightOf, heights, journal, pointOf, problemsOf, reportOf } from '../../support/books'

// The independent route: sights are straight lines between geocentric points, and proj4 gives the grid coordinates.

const RADIAN = Math.PI / 180
const GRIDS = {
  'gauss-kruger': { ellipsoid: '+ellps=krass', grid: '+proj=tmerc +lon_0=33 +x_0=6500000', at: [35.8, 49] },
  utm: { ellipsoid: '+ellps=WGS84', grid: '+proj=utm +zone=36', at: [30.4, 31] },
  'utm-south': { ellipsoid: '+ellps=WGS84', grid: '+proj=utm +zone=36 +south', at: [33.3, -28] },
}
const OFFSETS = { A: [0, 0, 1500], B: [0.01, 0.02, 1620], P: [0.035, 0.005, 1380], Q: [0.04, 0.03, 1710] }

function survey(projection) {
  const { ellipsoid, grid, at } = GRIDS[projection]
  const geographic = `+proj=longlat ${ellipsoid}`
  const place = (name, above = 0) => [at[0] + OFFSETS[name][0], at[1] + OFFSETS[name][1], OFFSETS[name][2] + above]
  const sight = (from, to) => {
    const [start, end] = [place(from, 1.5), place(to, 2)].map((one) =>
      proj4(geographic, `+proj=geocent ${ellipsoid}`, one),
    )
    const [x, y, z] = end.map((value, axis) => value - start[axis])
    const [longitude, latitude] = place(from).map((degrees) => degrees * RADIAN)
    const outward = x * Math.cos(longitude) + y * Math.sin(longitude)
    const east = y * Math.cos(longitude) - x * Math.sin(longitude)
    const north = z * Math.cos(latitude) - outward * Math.sin(latitude)
    const up = z * Math.sin(latitude) + outward * Math.cos(latitude)
    const level = Math.hypot(east, north)
    const zenith = Math.atan2(level, up) - (0.13 * level) / (2 * 6_371_000)
    const angle = (radians) => `${((radians / RADIAN + 360) % 360).toFixed(9)}°`
    return {
      station: from,
      target: to,
      circle: angle(Math.atan2(east, north)),
      vertical: angle(zenith),
      slope: String(Math.hypot(level, up)),
      instrumentHeight: '1.5',
      targetHeight: '2',
    }
  }
  const truth = (name) => proj4(geographic, `${grid} ${ellipsoid}`, place(name).slice(0, 2)).reverse()
  const known = heights(`A | ${truth('A').join('|')} | 1500`, `B | ${truth('B').join('|')}`)
  return { known, truth, rows: ['AB', 'AP', 'PA', 'PQ'].map(([from, to]) => sight(from, to)) }
}

const offOf = (report, truth) =>
  Math.hypot(pointOf(report, 'Q').x - truth('Q')[0], pointOf(report, 'Q').y - truth('Q')[1])
const settingsOf = (projection, switches = {}) => ({
  reductions: { ...DEFAULT_REDUCTIONS, projection, height: true, ...switches },
})

test.each(Object.keys(GRIDS))(
  'a hanging traverse of 6 km in the mountains lands on its grid coordinates: %s',
  (projection) => {
    const { known, truth, rows } = survey(projection)
    const report = reportOf([known, journal({}, ...rows)], settingsOf(projection))
    // What is left is the radius of curvature in the sight's own azimuth, for which a mean one stands.
    expect(offOf(report, truth)).toBeLessThan(0.004)
    expect(Math.abs(heightOf(report, 'P') - 1380)).toBeLessThan(0.0005)
    expect(Math.abs(heightOf(report, 'Q') - 1710)).toBeLessThan(0.003)
  },
)

test.each(['height', 'scale', 'arcToChord', 'curvature'])('without the reduction for %s it misses', (name) => {
  const { known, truth, rows } = survey('gauss-kruger')
  expect(
    offOf(reportOf([known, journal({}, ...rows)], settingsOf('gauss-kruger', { [name]: false })), truth),
  ).toBeGreaterThan(0.01)
})

test('sights in 3D are reduced alike', () => {
  const { known, truth, rows } = survey('utm')
  const spatial = rows.map(({ circle, vertical, ...cells }) => ({ ...cells, angle: circle, zenith: vertical }))
  const report = reportOf(
    [known, { head: { kind: 'spatial', counterclockwise: false }, rows: spatial }],
    settingsOf('utm'),
  )
  expect(offOf(report, truth)).toBeLessThan(0.004)
  expect(Math.abs(heightOf(report, 'Q') - 1710)).toBeLessThan(0.003)
})

test('coordinates outside the zone, or no height, are named and not reduced by guess', () => {
  const sheet = journal({}, 'A | B | | 0', '| P | | 90 | 90 | 100')
  const report = reportOf([heights('A | 1000 | 2000', 'B | 1100 | 2000'), sheet], settingsOf('gauss-kruger'))
  expect(problemsOf(report)).toEqual([
    expect.stringContaining('Point A lies outside'),
    expect.stringContaining('No point has a height'),
  ])
  expect(pointOf(report, 'P').y).toBeCloseTo(2100, 6)
})
