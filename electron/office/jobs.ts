import { compute } from '../../shared/analysis/compute'
import { readFile } from '../../shared/formats/read-file'
import { runTool } from '../../shared/tools/everyday'
import { chartHansen } from '../../shared/tools/hansen-planner'

/** The work that is too slow for the main thread. */
export const JOBS = { compute, readFile, runTool, chartHansen }
export type Jobs = typeof JOBS
