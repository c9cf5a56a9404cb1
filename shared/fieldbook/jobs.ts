import { FORM_KINDS, type FormHead, type SheetHead, newTraverseHead } from './fieldbook'
import type { Settings } from './settings'

/** What a new project can start as. Each only sets out sheets and settings; any sheet can be added to any project. */
export const JOBS = ['traverse', 'network', 'counter-traverses', ...FORM_KINDS] as const
export type Job = (typeof JOBS)[number]

export function newFormHead(kind: FormHead['kind'], id: string): FormHead {
  return { id, name: '', kind, side: 'left', angleStdev: null, distanceStdev: null }
}

export function jobOf(
  job: Job,
  linesName: string,
): { heads: SheetHead[]; settings: Pick<Settings, 'method' | 'classId'> } {
  const observations = (id: string, name = ''): SheetHead => ({
    id,
    name,
    kind: 'observations',
    counterclockwise: false,
  })
  switch (job) {
    case 'traverse':
      return { heads: [newTraverseHead('2')], settings: { method: 'least-squares', classId: 'theodolite-2000' } }
    case 'network':
      return { heads: [observations('2')], settings: { method: 'least-squares', classId: 'rank-1' } }
    case 'counter-traverses':
      return {
        heads: [{ ...newTraverseHead('2'), shape: 'connecting', orientation: 'point' }],
        settings: { method: 'counter-traverse', classId: 'rank-1' },
      }
    default:
      return {
        heads: [newFormHead(job, '2'), ...(job === 'central-systems' ? [observations('3', linesName)] : [])],
        settings: { method: job === 'hansen' ? 'least-squares' : 'conditions', classId: 'rank-1' },
      }
  }
}
