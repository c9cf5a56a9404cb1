import { Box, Stack } from '@mui/material'
import { type ReactNode, useMemo, useState } from 'react'
import { addPoints } from '../../shared/fieldbook/edits'
import { toAxes } from '../../shared/units/axes'
import { useWriter } from '../app/writer'
import { useSelection } from '../project/selection'
import { useProject } from '../project/store'
import { useResidualFigures } from '../results/figures'
import { EmptyNote } from '../widgets/EmptyNote'
import { BANDS, type Colouring } from './colours'
import { Plan } from './Plan'
import { PlanControls } from './PlanControls'
import { type Candidate, sceneOf } from './scene'

const MOST_CANDIDATES = 40

/** The plan of the open project. Where a mirror image is open, a click on either position gives the point rough coordinates. */
export function ProjectPlan({ isSketch }: { isSketch?: boolean }): ReactNode {
  const writer = useWriter()
  const { store, book, report, isStale } = useProject()
  const scene = useMemo(() => {
    if (!report) return null
    const candidates = report.undetermined.flatMap(({ mirrors }) =>
      mirrors.flatMap(({ id, positions }) => positions.map((position) => ({ id, ...position }))),
    )
    const known = {
      points: report.known.map((point) => ({ ...point, fixed: true, printed: point })),
      lines: { measured: [], sighted: [] },
      marks: [],
    }
    return (report.adjustment ?? known).points.length > 0
      ? sceneOf(report.adjustment ?? known, candidates.slice(0, MOST_CANDIDATES))
      : null
  }, [report])

  const names = useMemo(() => (isSketch ? [] : (scene?.points.map(({ id }) => id) ?? [])), [scene, isSketch])
  const selection = useSelection()
  const [colouring, setColouring] = useState<Colouring>('none')
  const figures = useResidualFigures(colouring !== 'none')
  const colours = useMemo(
    () =>
      figures && colouring !== 'none'
        ? { bands: BANDS[colouring].bands, ofLine: figures[colouring].map(BANDS[colouring].of) }
        : null,
    [figures, colouring],
  )

  function pick(candidate: Candidate): void {
    if (isStale) return
    const { x, y } = toAxes(candidate, book.settings.axes)
    const rows = [{ name: candidate.id, x: `${x.toFixed(2)} m`, y: `${y.toFixed(2)} m`, role: 'rough' }]
    store.edit(addPoints(book, rows))
  }
  const empty = report && (
    <EmptyNote
      lines={
        report.adjustment ? [writer.text('empty.plan.heights')] : [writer.text('plan.empty'), writer.text('empty.plan')]
      }
    />
  )
  const plan = (
    <Plan scene={scene} empty={empty} isSketch={isSketch} onPick={pick} selection={selection} colours={colours} />
  )
  if (isSketch || !scene) return plan
  return (
    <Stack sx={{ height: '100%' }}>
      <PlanControls names={names} colouring={colouring} onColouring={setColouring} />
      <Box sx={{ flex: 1, minHeight: 0 }}>{plan}</Box>
    </Stack>
  )
}
