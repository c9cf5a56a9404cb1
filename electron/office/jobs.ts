import { compute } from '../../shared/analysis/compute'
import { readFile } from '../../shared/formats/read-file'

/** The work that is too slow for the main thread. */
export const JOBS = { compute, readFile }
export type Jobs = typeof JOBS
