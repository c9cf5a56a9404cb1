import { Matrix, inverse } from 'ml-matrix'
import { SECOND } from './books'
import { degreesText, seeds } from './simulate'

const MODELS = {
  bearing: ([x, y]) => Math.atan2(y, x),
  slope: (vector) => Math.hypot(...vector),
  zenith: ([x, y, z]) => Math.PI / 2 - Math.atan(z / Math.hypot(x, y)),
  dx: ([x]) => x,
  dy: ([, y]) => y,
  dz: ([, , z]) => z,
}
const lineOf = (at, { from, to, lift = 0 }) =>
  at[to].map((value, axis) => value - (at[from]?.[axis] ?? 0) + (axis === 2 ? lift : 0))

/** Sights with instrument and target heights, levelling, correlated vectors and a weighted point, all with errors. */
export function spatialSurvey(random) {
  const truth = Object.fromEntries(
    seeds(7).map((at) => [
      `P${at}`,
      [300 * Math.cos(at), 300 * Math.sin(at), 100].map((value) => value + random.uniform(-40, 40)),
    ]),
  )
  const groups = []
  const observe = (kinds, line, covariance) => {
    const values = kinds.map(
      (kind, at) => MODELS[kind](lineOf(truth, line)) + Math.sqrt(covariance[at][at]) * random.normal(),
    )
    groups.push({ kinds, line, values, weight: inverse(new Matrix(covariance)) })
    return values
  }
  const diagonal = (...stdevs) => Matrix.diag(stdevs.map((stdev) => stdev ** 2)).to2DArray()
  const sights = seeds(7).map((at) => {
    const [station, target, i, t] = [`P${at}`, `P${(at + 1) % 7}`, random.uniform(1, 2), random.uniform(0, 3)]
    const [bearing, slope, zenith] = observe(
      ['bearing', 'slope', 'zenith'],
      { from: station, to: target, lift: t - i },
      diagonal(4 * SECOND, 0.003, 6 * SECOND),
    )
    return {
      station,
      target,
      bearing: degreesText(bearing),
      slope,
      zenith: degreesText(zenith),
      instrumentHeight: i,
      targetHeight: t,
      bearingStdev: 4,
      slopeStdev: 3,
      zenithStdev: 6,
    }
  })
  const levelled = seeds(3).map((at) => {
    const line = { from: `P${at}`, to: `P${at + 3}` }
    return { ...line, difference: observe(['dz'], line, diagonal(0.002))[0], stdev: 2 }
  })
  const vectors = seeds(3).map((at) => {
    const line = { from: `P${at + 4}`, to: `P${at}` }
    const [cxy, cxz, cyz] = seeds(3).map(() => random.whole(-8, 8))
    const covariance = new Matrix([[16, cxy, cxz], [cxy, 25, cyz], [cxz, cyz, 64]]).mul(1e-6).to2DArray() // prettier-ignore
    const [dx, dy, dz] = observe(['dx', 'dy', 'dz'], line, covariance)
    return { ...line, dx, dy, dz, sx: 4, sy: 5, sz: 8, cxy, cxz, cyz }
  })
  const weighted = observe(['dx', 'dy', 'dz'], { to: 'P3' }, diagonal(0.01, 0.01, 0.02))
  const point = (name, [x, y, h]) => ({ name, x, y, h })
  const sheet = (kind, rows) => ({
    head: { kind, counterclockwise: false, isReduced: true },
    rows: rows.map((row) => Object.fromEntries(Object.entries(row).map(([column, value]) => [column, String(value)]))),
  })
  const sheets = [
    sheet('points', [point('P0', truth.P0), { ...point('P3', weighted), planeStdev: 10, heightStdev: 20 }]),
    sheet('spatial', sights),
    sheet('height-differences', levelled),
    sheet('vectors', vectors),
  ]
  return { truth, groups, sheets }
}

/** The oracle in three dimensions: dense matrices and numerical derivatives, with the first point fixed. */
export function denseInSpace({ truth, groups }) {
  const ids = Object.keys(truth).slice(1)
  const misfits = (values) => {
    const at = { ...truth, ...Object.fromEntries(ids.map((id, index) => [id, values.slice(3 * index, 3 * index + 3)])) }
    return groups.flatMap(({ kinds, line, values }) =>
      kinds.map((kind, index) => MODELS[kind](lineOf(at, line)) - values[index]),
    )
  }
  let unknowns = ids.flatMap((id) => truth[id])
  const count = misfits(unknowns).length
  const weights = Matrix.zeros(count, count)
  groups.reduce((at, { weight }) => weights.setSubMatrix(weight, at, at) && at + weight.rows, 0)
  let cofactors, transposed
  for (let round = 0; round < 3; round++) {
    const nudged = (at, by) => [misfits(unknowns.with(at, unknowns[at] + by))]
    transposed = new Matrix(
      unknowns.map((_, at) => Matrix.sub(nudged(at, 1e-3), nudged(at, -1e-3)).div(2e-3).to1DArray()),
    )
    cofactors = inverse(transposed.mmul(weights).mmul(transposed.transpose()))
    const step = cofactors
      .mmul(transposed)
      .mmul(weights)
      .mmul(Matrix.columnVector(misfits(unknowns)))
    unknowns = unknowns.map((value, at) => value - step.get(at, 0))
  }
  const residuals = Matrix.columnVector(misfits(unknowns))
  const stdevs = cofactors.diag().map(Math.sqrt)
  return {
    points: ids.map((id, at) => ({
      id,
      figures: [...unknowns.slice(3 * at, 3 * at + 3), ...stdevs.slice(3 * at, 3 * at + 3)],
    })),
    squares: residuals.dot(weights.mmul(residuals)),
    degreesOfFreedom: count - unknowns.length,
    redundancies: transposed
      .transpose()
      .mmul(cofactors)
      .mmul(transposed)
      .mmul(weights)
      .diag()
      .map((share) => 1 - share),
  }
}
