import { Matrix, pseudoInverse, inverse } from 'ml-matrix'
import { STDEVS, trueValue } from './simulate'

const wrap = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle))

/**
 * The oracle: least squares by dense matrices and numerical derivatives, started at the truth.
 * It shares no code with the product. With no known points it gives the solution of least norm.
 */
export function denseAdjustment(truth, known, measured) {
  const ids = Object.keys(truth).filter((id) => !known.includes(id))
  const stations = [...new Set(measured.filter(({ words }) => words[0] === 'direction').map(({ words }) => words[1]))]
  let unknowns = [...ids.flatMap((id) => truth[id]), ...stations.map((id) => truth[id][0] % 6)]
  const positionsOf = (values) => ({
    ...truth,
    ...Object.fromEntries(ids.map((id, at) => [id, values.slice(2 * at, 2 * at + 2)])),
  })
  const misfits = (values) => {
    const positions = positionsOf(values)
    return measured.map(({ words, value }) => {
      const zero = words[0] === 'direction' ? values[2 * ids.length + stations.indexOf(words[1])] : 0
      const residual = trueValue(positions, words) - zero - value
      return (words[0] === 'distance' ? residual : wrap(residual)) / STDEVS[words[0]]
    })
  }
  let design, cofactors
  for (let round = 0; round < 4; round++) {
    const nudged = (at, by) => misfits(unknowns.with(at, unknowns[at] + by))
    design = new Matrix(
      unknowns.map((_, at) =>
        Matrix.sub([nudged(at, 1e-2)], [nudged(at, -1e-2)])
          .div(2e-2)
          .to1DArray(),
      ),
    ).transpose()
    const normal = design.transpose().mmul(design)
    cofactors = known.length > 0 ? inverse(normal) : pseudoInverse(normal, 1e-9)
    const step = cofactors.mmul(design.transpose().mmul(Matrix.columnVector(misfits(unknowns)))).to1DArray()
    unknowns = unknowns.map((value, at) => value - step[at])
  }
  const hat = design.mmul(cofactors).mmul(design.transpose())
  return {
    ids,
    cofactors,
    positions: positionsOf(unknowns),
    covarianceOf: (id) =>
      cofactors
        .subMatrix(2 * ids.indexOf(id), 2 * ids.indexOf(id) + 1, 2 * ids.indexOf(id), 2 * ids.indexOf(id) + 1)
        .to2DArray(),
    squares: misfits(unknowns).reduce((sum, misfit) => sum + misfit ** 2, 0),
    observations: misfits(unknowns).map((misfit, at) => ({
      words: measured[at].words,
      residual: misfit * STDEVS[measured[at].words[0]],
      redundancy: 1 - hat.get(at, at),
    })),
  }
}
