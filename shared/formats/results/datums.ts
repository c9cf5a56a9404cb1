import type { GeodeticDatum } from '../../fieldbook/reductions'

export interface Datum {
  /** The semi-major axis and the inverse flattening. */
  ellipsoid: [number, number]
  /** The way to WGS 84, as the EPSG dataset gives it. */
  shift?: {
    code: number
    /** Metres, then arcseconds and parts per million. EPSG turns the frame and PROJ the point, so rotations change sign. */
    parameters: number[]
    /** Metres. */
    accuracy: number
  }
  /** EPSG's area of use, widened to whole degrees. Longitudes run on eastward past 180°. */
  area: { west: number; east: number; south: number; north: number }
}

const KRASSOVSKY: Datum['ellipsoid'] = [6_378_245, 298.3]
const RUSSIA = { west: 18, east: 192, south: 39, north: 86 }

export const DATUMS: Record<Exclude<GeodeticDatum, 'unknown'>, Datum> = {
  // “Pulkovo 1942 to WGS 84 (20)”, from GOST R 51794-2008.
  'sk-42': {
    ellipsoid: KRASSOVSKY,
    shift: { code: 5044, parameters: [23.57, -140.95, -79.8, 0, 0.35, 0.79, -0.22], accuracy: 3 },
    area: { west: 19, east: 192, south: 35, north: 82 },
  },
  // “Pulkovo 1995 to WGS 84 (2)”, from GOST R 51794-2008.
  'sk-95': {
    ellipsoid: KRASSOVSKY,
    shift: { code: 5043, parameters: [24.47, -130.89, -81.56, 0, 0, 0.13, -0.22], accuracy: 1 },
    area: RUSSIA,
  },
  // “GSK-2011 to WGS 84 (1)”, which takes the two frames as one.
  'gsk-2011': {
    ellipsoid: [6_378_136.5, 298.2564151],
    shift: { code: 9773, parameters: [0, 0, 0], accuracy: 1 },
    area: RUSSIA,
  },
  // “UCS-2000 to WGS 84 (2)”, rounded from the shift to ITRF2000.
  'ucs-2000': {
    ellipsoid: KRASSOVSKY,
    shift: { code: 5840, parameters: [24, -121, -76], accuracy: 1 },
    area: { west: 22, east: 41, south: 43, north: 53 },
  },
  'wgs-84': { ellipsoid: [6_378_137, 298.257223563], area: { west: -180, east: 180, south: -90, north: 90 } },
}
