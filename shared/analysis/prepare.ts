import { adjustDetermined } from '../adjustment/determined'
import { refineByLeastSquares } from '../adjustment/refine'
import { approximate } from '../construction/approximate'
import type { FieldBook } from '../fieldbook/fieldbook'
import { orReason } from '../language/message'
import { positionIn } from '../network/kinds'
import type { Network } from '../network/network'
import type { Site } from '../reduction/on-site'
import { type Reduction, reduceFieldBook } from '../reduction/reduce'
import type { XY } from '../units/axes'

function locate(network: Network, isExact: boolean): Site {
  const approximations = approximate(network, refineByLeastSquares)
  const positions = new Map<number, XY>(approximations.frame.positions)
  // What cannot be adjusted now is refused, with its reason, by the adjustment proper.
  const solution = isExact ? orReason(() => adjustDetermined(approximations)).value : null
  if (solution) for (const point of solution.points) positions.set(point, positionIn(solution.state, point))
  return { positions, heights: approximations.heights }
}

/** The network of a field book, with every reduction applied. Some of those need a first look at where its points lie. */
export function prepareNetwork(book: FieldBook): Reduction {
  return reduceFieldBook(book, locate)
}
