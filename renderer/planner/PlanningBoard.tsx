import { Box } from '@mui/material'
import { select } from 'd3-selection'
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom'
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react'
import { type Subject, isSameSubject } from '../../shared/fieldbook/subjects'
import type { PlannedPoint, SurveyPlan } from '../../shared/fieldbook/survey-plan'
import type { Forecast } from '../../shared/planning/forecast'
import { DEGREE } from '../../shared/units/angle'
import type { XY } from '../../shared/units/axes'
import { roundDown } from '../../shared/units/round-figures'
import { INK } from '../app/ink'
import { useWriter } from '../app/writer'
import { BANDS } from '../plan/colours'
import { type View, toScreen } from '../plan/draw'
import { Legend, NorthArrow, ScaleBars } from '../plan/Furniture'
import { steer } from '../plan/keys'
import { boundsOf } from '../plan/scene'
import { NUDGES } from '../tools/HansenPlan'
import { EmptyNote } from '../widgets/EmptyNote'
import { onPress } from '../widgets/keys'
import { useViewport } from '../widgets/viewport'
import { Sights } from './Sights'

/** Pixels. */
const [LARGEST_ELLIPSE, NUDGE, SLOP] = [60, 8, 3]
const EMPTY_SITE = { centre: { x: 500, y: 500 }, size: { x: 800, y: 800 } }

const tenths = (metres: number): number => Math.round(10 * metres) / 10

interface Props {
  plan: SurveyPlan
  forecast: Forecast | null
  subject: Subject
  isPlacing: boolean
  isPicking: boolean
  onPick: (subject: Subject) => void
  onPlace: (position: XY) => void
  onMove: (name: string, position: XY, isDone: boolean) => void
  onRemove: (subject: Subject) => void
}

export function PlanningBoard({
  plan,
  forecast,
  subject,
  isPlacing,
  isPicking,
  onPick,
  onPlace,
  onMove,
  onRemove,
}: Props): ReactNode {
  const writer = useWriter()
  const frame = useRef<HTMLDivElement>(null)
  const { width, height } = useViewport(frame)
  // Fixed when the board opens, so that the ground does not slide under a point that is being dragged.
  const [site] = useState(() =>
    plan.points.length > 1 ? boundsOf(plan.points) : { ...EMPTY_SITE, centre: plan.points.at(0) ?? EMPTY_SITE.centre },
  )
  const [transform, setTransform] = useState(zoomIdentity)
  const [drag, setDrag] = useState<{ from: [number, number]; hasMoved: boolean; magnification: number } | null>(null)
  const [zooming] = useState(() =>
    zoom<HTMLDivElement, unknown>()
      .scaleExtent([0.02, 1000])
      .clickDistance(SLOP)
      .filter(
        ({ type, target }: Event) =>
          type !== 'dblclick' && (type === 'wheel' || !(target instanceof Element && target.closest('[data-own]'))),
      )
      .on('zoom', (event: D3ZoomEvent<HTMLDivElement, unknown>) => setTransform(event.transform)),
  )
  useEffect(() => {
    if (frame.current) select(frame.current).call(zooming)
  }, [zooming])

  const fitted = Math.min(Math.max(width - 200, 40) / site.size.y, Math.max(height - 200, 40) / site.size.x)
  const [left, top] = transform.invert([width / 2, height / 2])
  const pixelsPerMetre = fitted * transform.k
  const largest = Math.max(0, ...(forecast?.accuracies ?? []).map((one) => one?.ellipse.a ?? 0))
  const magnification = drag?.magnification ?? (largest > 0 ? roundDown(LARGEST_ELLIPSE / largest) / pixelsPerMetre : 0)
  const centre = { x: site.centre.x - (top - height / 2) / fitted, y: site.centre.y + (left - width / 2) / fitted }
  const view: View = { width, height, pixelsPerMetre, magnification, centre }

  function groundAt({ clientX, clientY }: { clientX: number; clientY: number }): XY {
    const box = frame.current?.getBoundingClientRect() ?? { left: 0, top: 0 }
    return {
      x: tenths(centre.x - (clientY - box.top - height / 2) / pixelsPerMetre),
      y: tenths(centre.y + (clientX - box.left - width / 2) / pixelsPerMetre),
    }
  }
  function onPointer(event: PointerEvent<SVGGElement>, { name }: PlannedPoint): void {
    if (event.type === 'pointerdown') {
      event.currentTarget.setPointerCapture(event.pointerId)
      return setDrag({ from: [event.clientX, event.clientY], hasMoved: false, magnification })
    }
    if (!drag) return
    const isDone = event.type === 'pointerup'
    const hasMoved = drag.hasMoved || Math.hypot(event.clientX - drag.from[0], event.clientY - drag.from[1]) > SLOP
    setDrag(isDone ? null : { ...drag, hasMoved })
    if (hasMoved) onMove(name, groundAt(event), isDone)
    else if (isDone) onPick([name])
  }
  function onPointKey(event: KeyboardEvent, { name, x, y }: PlannedPoint): void {
    const by = NUDGES[event.key]
    if (by) onMove(name, { x: x + (by.x * NUDGE) / pixelsPerMetre, y: y + (by.y * NUDGE) / pixelsPerMetre }, true)
    else if (event.key === 'Delete') onRemove([name])
    else return onPress(() => onPick([name]))(event)
    event.stopPropagation()
  }
  function onBoardKey(event: KeyboardEvent<HTMLDivElement>): void {
    if (event.key === 'Delete') onRemove(subject)
    else if (event.key === 'Escape') onPick([])
    else if (event.key === 'Enter') onPlace({ x: tenths(centre.x), y: tenths(centre.y) })
    else steer(event, zooming)
  }
  function bringIntoView(point: XY): void {
    const [x, y] = toScreen(point, view)
    if (frame.current && (x < 0 || x > width || y < 0 || y > height))
      zooming.translateBy(select(frame.current), (width / 2 - x) / transform.k, (height / 2 - y) / transform.k)
  }

  return (
    <Box
      ref={frame}
      role="group"
      tabIndex={0}
      aria-label={writer.text('planning.board')}
      onClick={(event) => (event.target as Element).closest('[data-own]') ?? onPlace(groundAt(event))}
      onKeyDown={onBoardKey}
      sx={{
        position: 'relative',
        height: '100%',
        overflow: 'clip',
        bgcolor: INK.paper,
        cursor: 'crosshair',
        touchAction: 'none',
        userSelect: 'none',
        '&:not(:focus-visible) .crosshair, &:focus-visible [role=note]': { display: 'none' },
      }}
    >
      <svg width={width} height={height} fontSize={13} fill={INK.point} style={{ position: 'absolute' }}>
        <Sights
          plan={plan}
          forecast={forecast}
          subject={subject}
          view={view}
          isPicking={isPicking}
          onPick={onPick}
          onRemove={onRemove}
        />
        {plan.points.map((point, at) => {
          const ellipse = forecast?.accuracies[at]?.ellipse
          const pixels = (metres: number): number => Math.min(metres * magnification * pixelsPerMetre, 4 * width)
          const onEvent = (event: PointerEvent<SVGGElement>): void => onPointer(event, point)
          return (
            <g key={point.name} transform={`translate(${toScreen(point, view).join(' ')})`}>
              {ellipse && (
                <ellipse
                  transform={`rotate(${ellipse.bearing / DEGREE})`}
                  rx={pixels(ellipse.b)}
                  ry={pixels(ellipse.a)}
                  fill={INK.ellipseFill}
                  stroke={INK.ellipse}
                  pointerEvents="none"
                />
              )}
              <g
                data-own
                role="button"
                aria-label={point.name}
                tabIndex={0}
                cursor="move"
                onPointerDown={onEvent}
                onPointerMove={onEvent}
                onPointerUp={onEvent}
                aria-pressed={isSameSubject([point.name], subject)}
                onFocus={() => bringIntoView(point)}
                onKeyDown={(event) => onPointKey(event, point)}
              >
                <circle r={13} fill={isSameSubject([point.name], subject) ? INK.picked : 'transparent'} />
                {point.isKnown ? (
                  <path d="M0 -9 8 5H-8Z" fill={INK.paper} stroke={INK.known} strokeWidth={1.5} />
                ) : (
                  <circle r={5} fill={INK.paper} stroke={INK.point} strokeWidth={1.5} />
                )}
              </g>
              <text
                x={11}
                y={-10}
                fontWeight={500}
                pointerEvents="none"
                stroke={INK.paper}
                strokeWidth={3}
                paintOrder="stroke"
              >
                {point.name}
              </text>
            </g>
          )
        })}
        {isPlacing && (
          <path
            className="crosshair"
            d={`M${width / 2 - 14} ${height / 2}h28m-14 -14v28`}
            stroke={INK.active}
            strokeWidth={1.5}
            pointerEvents="none"
          />
        )}
      </svg>
      {plan.points.length === 0 && (
        <EmptyNote title={writer.text('empty.planning.title')} lines={[writer.text('empty.planning')]} />
      )}
      <NorthArrow />
      {width > 0 && <ScaleBars view={view} />}
      <Legend bands={BANDS.redundancies.bands} />
    </Box>
  )
}
