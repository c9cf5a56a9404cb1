import type { Reductions } from '../fieldbook/reductions'
import type { XY } from '../units/axes'

/** Good enough for curvature, and for heights where the latitude is not known. */
export const EARTH_RADIUS = 6_371_000

const KRASSOVSKY = { a: 6_378_245, flattening: 1 / 298.3 }
const WGS84 = { a: 6_378_137, flattening: 1 / 298.257223563 }
const GRIDS = {
  'gauss-kruger': { ...KRASSOVSKY, scale: 1, northing: 0 },
  utm: { ...WGS84, scale: 0.9996, northing: 0 },
  'utm-south': { ...WGS84, scale: 0.9996, northing: 10_000_000 },
}
/** Half a six-degree zone at the equator, and its overlap. */
const WIDEST = 450_000

/** A transverse Mercator grid. The series are those of Bomford's *Geodesy*, to the fourth power of the easting. */
export class Grid {
  private readonly grid: (typeof GRIDS)[keyof typeof GRIDS]

  constructor(
    projection: keyof typeof GRIDS,
    private readonly origin: Pick<Reductions, 'falseEasting' | 'falseNorthing'>,
  ) {
    this.grid = GRIDS[projection]
  }

  holds(position: XY): boolean {
    return Math.abs(this.easting(position)) < WIDEST && Math.abs(this.latitude(position)) < Math.PI / 2
  }

  /** The geometric mean of the two radii of curvature. */
  radius(position: XY): number {
    const { a, flattening } = this.grid
    const squared = flattening * (2 - flattening)
    return (a * Math.sqrt(1 - squared)) / (1 - squared * Math.sin(this.latitude(position)) ** 2)
  }

  /** The grid length of a line over its length on the ellipsoid. */
  scale(from: XY, to: XY): number {
    const [one, other] = [from, to].map((end) => this.easting(end) / this.radius(end))
    return this.grid.scale * (1 + (one ** 2 + one * other + other ** 2) / 6 + ((one + other) / 2) ** 4 / 24)
  }

  /** What to add to the direction of a sight, which is curved on the grid, to have that of its chord. */
  arcToChord(from: XY, to: XY): number {
    const radius = this.radius(from)
    const third = (2 * this.easting(from) + this.easting(to)) / 3 / radius
    return ((from.x - to.x) / this.grid.scale / radius / 2) * (third - third ** 3 / 3)
  }

  /** From the central meridian, at true scale. The millions of a Y are the number of its zone. */
  private easting({ y }: XY): number {
    const offset = y - this.origin.falseEasting
    return (offset - 1e6 * Math.max(0, Math.round(offset / 1e6))) / this.grid.scale
  }

  /** To a tenth of a degree, which moves the radius by a hundred-thousandth. */
  private latitude({ x }: XY): number {
    return (x - this.origin.falseNorthing - this.grid.northing) / this.grid.scale / (this.grid.a * 0.9983)
  }
}
