import ZoomInIcon from '@mui/icons-material/Add'
import FitIcon from '@mui/icons-material/CropFree'
import ZoomOutIcon from '@mui/icons-material/Remove'
import { Box, Chip, Paper } from '@mui/material'
import { select } from 'd3-selection'
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom'
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react'
import { centroid } from '../../shared/network/plane'
import type { XY } from '../../shared/units/axes'
import { INK } from '../app/ink'
import { useInk } from '../app/theme'
import { useWriter } from '../app/writer'
import type { Selection } from '../project/selection'
import { ToolButton } from '../widgets/ToolButton'
import { useViewport } from '../widgets/viewport'
import type { LineColours } from './colours'
import { type View, drawPlan, toScreen } from './draw'
import { Legend, NorthArrow, ScaleBars } from './Furniture'
import { subjectUnder } from './hit'
import { steer, subjectAfter } from './keys'
import { KeysHint } from './KeysHint'
import type { Candidate, Scene } from './scene'

const LARGEST_ELLIPSE = 36
const SHORTEST_LINE = 20

interface Props {
  scene: Scene
  isSketch?: boolean
  onPick?: (candidate: Candidate) => void
  selection?: Selection
  colours?: LineColours | null
}

function Drawing({ scene, isSketch, onPick, selection, colours = null }: Props): ReactNode {
  const writer = useWriter()
  const ink = useInk()
  const canvas = useRef<HTMLCanvasElement>(null)
  const { width, height } = useViewport(canvas)
  const [transform, setTransform] = useState(zoomIdentity)
  const [zooming] = useState(() =>
    zoom<HTMLCanvasElement, unknown>()
      .scaleExtent([0.2, 100_000])
      .clickDistance(3)
      .on('zoom', (event: D3ZoomEvent<HTMLCanvasElement, unknown>) => setTransform(event.transform)),
  )
  useEffect(() => {
    if (canvas.current) select(canvas.current).call(zooming)
  }, [zooming])

  const view = useMemo((): View => {
    const margin = isSketch ? 84 : 170
    const fitted = Math.min(Math.max(width - margin, 40) / scene.size.y, Math.max(height - margin, 40) / scene.size.x)
    const [x, y] = transform.invert([width / 2, height / 2])
    const pixelsPerMetre = fitted * transform.k
    const largest = Math.min(LARGEST_ELLIPSE / pixelsPerMetre, 0.3 * scene.usualLine)
    const magnification = isSketch || scene.largestAxis < 1e-7 ? 0 : largest / scene.largestAxis
    return {
      width,
      height,
      pixelsPerMetre,
      magnification,
      centre: { x: scene.centre.x - (y - height / 2) / fitted, y: scene.centre.y + (x - width / 2) / fitted },
    }
  }, [scene, transform, width, height, isSketch])

  const subject = selection?.subject
  const picked = useMemo(() => {
    const found = subject?.length ? scene.points.filter(({ id }) => subject.includes(id)) : []
    return found.length === subject?.length ? found : []
  }, [scene, subject])
  function bringIntoView(position: XY, closer = 1): void {
    const [x, y] = toScreen(position, view)
    if (!canvas.current || (closer === 1 && x > 0 && x < width && y > 0 && y < height)) return
    zooming.translateBy(select(canvas.current), (width / 2 - x) / transform.k, (height / 2 - y) / transform.k)
    zooming.scaleBy(select(canvas.current), closer)
  }
  const reveal = useEffectEvent(() => {
    if (picked.length === 0 || width === 0) return
    // Among thousands of dots a point cannot be made out, so the plan closes in on it.
    bringIntoView(centroid(picked), isSketch ? 1 : Math.max(1, SHORTEST_LINE / (scene.usualLine * view.pixelsPerMetre)))
  })
  const isMeasured = width > 0
  useEffect(() => reveal(), [subject, isMeasured])

  useEffect(() => {
    const context = canvas.current?.getContext('2d')
    if (!context || view.width === 0) return undefined
    const frame = requestAnimationFrame(() => {
      Object.assign(context.canvas, { width: view.width * devicePixelRatio, height: view.height * devicePixelRatio })
      context.scale(devicePixelRatio, devicePixelRatio)
      drawPlan(context, ink, scene, view, picked, colours)
    })
    return () => cancelAnimationFrame(frame)
  }, [ink, scene, view, picked, colours])

  /** Zero shows everything. */
  function scaleBy(factor: number): void {
    if (!canvas.current) return
    if (factor > 0) zooming.scaleBy(select(canvas.current), factor)
    else zooming.transform(select(canvas.current), zoomIdentity)
  }
  // Beside the field book a pick takes the focus to its cell, and the cursor there does the picking.
  const picking = isSketch ? undefined : selection
  function onKeyDown(event: KeyboardEvent<HTMLCanvasElement>): void {
    const next = picking && subjectAfter(event, scene, picking.subject)
    if (next) picking.pick(next)
    else steer(event, zooming)
  }

  return (
    <>
      <canvas
        ref={canvas}
        role="img"
        tabIndex={0}
        aria-label={writer.text('plan.title')}
        aria-description={picked.map(({ id }) => id).join(' – ')}
        onKeyDown={onKeyDown}
        onClick={({ nativeEvent: { offsetX, offsetY } }) =>
          selection?.pick(subjectUnder(scene, view, offsetX, offsetY))
        }
        style={{ display: 'block', width: '100%', height: '100%', cursor: 'grab' }}
      />
      <KeysHint text={[writer.text('keys.view'), ...(picking ? [writer.text('keys.pick')] : [])].join(' · ')} />
      {scene.candidates.map((candidate, at) => {
        const [left, top] = toScreen(candidate, view)
        return (
          <Chip
            key={at}
            size="small"
            color="primary"
            label={`${candidate.id}?`}
            aria-label={writer.text('plan.pick', { point: candidate.id })}
            title={writer.text('plan.pick', { point: candidate.id })}
            onClick={() => onPick?.(candidate)}
            onFocus={() => bringIntoView(candidate)}
            style={{ position: 'absolute', left, top, translate: '-50% -50%' }}
          />
        )
      })}
      <NorthArrow />
      <ScaleBars view={view} />
      {!isSketch && <Legend bands={colours?.bands} />}
      {(!isSketch || transform !== zoomIdentity) && (
        <Paper sx={{ position: 'absolute', top: 8, right: 8, display: 'grid' }}>
          <ToolButton title={writer.text('plan.zoomIn')} onClick={() => scaleBy(2)}>
            <ZoomInIcon fontSize="small" />
          </ToolButton>
          <ToolButton title={writer.text('plan.zoomOut')} onClick={() => scaleBy(0.5)}>
            <ZoomOutIcon fontSize="small" />
          </ToolButton>
          <ToolButton title={writer.text('plan.fit')} onClick={() => scaleBy(0)}>
            <FitIcon fontSize="small" />
          </ToolButton>
        </Paper>
      )}
    </>
  )
}

/** A network from above. A sketch is the small plan beside the field book, without ellipses or legend. */
export function Plan({
  scene,
  empty,
  ...props
}: Omit<Props, 'scene'> & { scene: Scene | null; empty: ReactNode }): ReactNode {
  return (
    <Box sx={{ position: 'relative', height: '100%', overflow: 'clip', bgcolor: INK.paper }}>
      {scene ? <Drawing scene={scene} {...props} /> : empty}
    </Box>
  )
}
