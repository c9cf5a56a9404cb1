import { useMemo } from 'react'
import type { ResidualFigures } from '../../shared/analysis/line-figures'
import { useAnswer } from '../app/answer'
import { useProject } from '../project/store'

/** Null until they have come for the result that is on show. */
export function useResidualFigures(isWanted: boolean): ResidualFigures | null {
  const { store, revision, isStale, report } = useProject()
  const isAsked = isWanted && !isStale && Boolean(report?.adjustment)
  const request = useMemo(() => (isAsked ? { project: store.project, revision } : null), [store, revision, isAsked])
  const { value, isCurrent } = useAnswer('residualFigures', request)
  return (isCurrent && value) || null
}
