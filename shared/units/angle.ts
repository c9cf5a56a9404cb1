export const TURN = 2 * Math.PI
export const DEGREE = Math.PI / 180
export const ARCMINUTE = DEGREE / 60
export const ARCSECOND = DEGREE / 3600
export const GON = Math.PI / 200
export const CC = GON / 10_000

/** Reduces to [0, 2π). */
export function wrapTurn(radians: number): number {
  const wrapped = radians - TURN * Math.floor(radians / TURN)
  return wrapped > 0 && wrapped < TURN ? wrapped : 0
}

/** Reduces to (−π, π]. */
export function wrapHalfTurn(radians: number): number {
  return radians - TURN * Math.ceil(radians / TURN - 0.5)
}

/** The mean of angles that lie close together, on either side of zero. */
export function meanAngle(angles: readonly number[], weights: readonly number[] = angles.map(() => 1)): number {
  let sum = 0
  let weight = 0
  angles.forEach((angle, index) => {
    sum += weights[index] * wrapHalfTurn(angle - angles[0])
    weight += weights[index]
  })
  return wrapTurn(angles[0] + sum / weight)
}
