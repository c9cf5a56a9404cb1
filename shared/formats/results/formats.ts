export const RESULT_FORMATS = ['csv', 'dxf', 'landxml', 'geojson', 'gsi', 'sdr'] as const
export type ResultFormat = (typeof RESULT_FORMATS)[number]
