const STEPS = [1, 2, 2.5, 5, 10]

/** The least round figure that is not below `value`. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value))
  return power * (STEPS.find((step) => step * power >= value * (1 - 1e-12)) ?? 10)
}

/** The greatest of 1, 2 and 5 times a power of ten that is not above `value`. */
export function roundDown(value: number): number {
  const exponent = Math.floor(Math.log10(value))
  // A plan that has no size yet asks for zero or infinity.
  if (!Number.isFinite(exponent)) return value
  return Number(`${[5, 2].find((digit) => digit * 10 ** exponent <= value) ?? 1}e${exponent}`)
}
