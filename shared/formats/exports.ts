import { RESULT_FORMATS } from './results/formats'

/** Gama XML holds the observations; the others hold the result. */
export const EXPORT_FORMATS = [...RESULT_FORMATS, 'gkf'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export const extensionOf = (format: ExportFormat): string => (format === 'landxml' ? 'xml' : format)
