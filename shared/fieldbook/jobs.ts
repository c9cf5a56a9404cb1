import { FORM_KINDS, type FormHead, type SheetHead, newTraverseHead } from './fieldbook'
import type { Settings } from './settings'

/** What a new project can start as. Each only sets out sheets and settings; any sheet can be added to any project. */
export const JOBS = [
  'traverse',
  'journal',
  'network',
  'levelling-journal',
  'levelling',
  'spatial',
  'counter-traverses',
  ...FORM_KINDS,
] as const
export type Job = (typeof JOBS)[number]

export function newFormHead(kind: FormHead['kind'], id: string): FormHead {
  return { id, name: '', kind, side: 'left', angleStdev: null, distanceStdev: null }
}

export const ADDED_KINDS = [
  'traverse',
  'journal',
  'levelling',
  'observations',
  'spatial',
  'height-differences',
  'vectors',
  'correlated',
  ...FORM_KINDS,
] as const

export function newHead(kind: (typeof ADDED_KINDS)[number], id: string, name = ''): SheetHead {
  switch (kind) {
    case 'traverse':
      return newTraverseHead(id)
    case 'observations':
    case 'spatial':
      return { id, name, kind, counterclockwise: false }
    case 'height-differences':
      return { id, name, kind }
    case 'journal':
      return { id, name, kind, vertical: 'zenith', distances: 'slope', heights: 'all', classId: null }
    case 'levelling':
      return { id, name, kind, readings: 'two-sided', staffUnit: 'millimetres', heels: [] }
    case 'vectors':
      return { id, name, kind, axes: null }
    case 'correlated':
      return { id, name, kind, counterclockwise: false, axes: null }
    default:
      return newFormHead(kind, id)
  }
}

export function jobOf(
  job: Job,
  linesName: string,
): { heads: SheetHead[]; settings: Pick<Settings, 'method' | 'classId'> } {
  switch (job) {
    case 'traverse':
      return { heads: [newTraverseHead('2')], settings: { method: 'least-squares', classId: 'theodolite-2000' } }
    case 'journal':
      return { heads: [newHead('journal', '2')], settings: { method: 'least-squares', classId: 'theodolite-2000' } }
    case 'levelling-journal':
    case 'network':
    case 'levelling':
    case 'spatial':
      return {
        heads: [
          newHead(
            (
              {
                network: 'observations',
                'levelling-journal': 'levelling',
                levelling: 'height-differences',
                spatial: 'spatial',
              } as const
            )[job],
            '2',
          ),
        ],
        settings: { method: 'least-squares', classId: 'rank-1' },
      }
    case 'counter-traverses':
      return {
        heads: [{ ...newTraverseHead('2'), shape: 'connecting', orientation: 'point' }],
        settings: { method: 'counter-traverse', classId: 'rank-1' },
      }
    default:
      return {
        heads: [newFormHead(job, '2'), ...(job === 'central-systems' ? [newHead('observations', '3', linesName)] : [])],
        settings: { method: job === 'hansen' ? 'least-squares' : 'conditions', classId: 'rank-1' },
      }
  }
}
