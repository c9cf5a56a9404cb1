import { FACE_LEFT, FACE_RIGHT } from '../../fieldbook/figures'
import { DEGREE, wrapHalfTurn } from '../../units/angle'
import type { NetworkBuilder } from '../builder'
import type { Pointing } from './pointings'

/** A target read again further off than this shows that the circle was turned. A slip of a degree stays within it. */
const TURNED = 1.5 * DEGREE
/** Between the faces a theodolite's circle is often turned by a few degrees. */
const OTHER_FACE = 165 * DEGREE

const apart = (one: Pointing, other: Pointing): number =>
  one.circle === undefined || other.circle === undefined ? 0 : Math.abs(wrapHalfTurn(one.circle - other.circle))

/** The pointings of one set as they come in, with the latest at each target in each face. */
class OpenSet {
  readonly pointings: Pointing[] = []
  readonly faces = new Set<number | undefined>()
  private readonly latest = new Map<string, Pointing>()

  constructor(readonly isTurned = false) {}

  earlier(target: string, face?: number): Pointing | undefined {
    return this.latest.get(`${face ?? ''} ${target}`)
  }

  add(pointing: Pointing): void {
    this.pointings.push(pointing)
    if (pointing.circle === undefined) return
    this.faces.add(pointing.face)
    this.latest.set(` ${pointing.target}`, pointing).set(`${pointing.face ?? ''} ${pointing.target}`, pointing)
  }
}

/** A target's first reading is face left; one about half a turn from the last is the other face. */
function faceByCircle(pointing: Pointing, set: OpenSet | undefined): number {
  const earlier = set?.earlier(pointing.target)
  if (!earlier) return FACE_LEFT
  if (apart(earlier, pointing) > OTHER_FACE) return earlier.face === FACE_LEFT ? FACE_RIGHT : FACE_LEFT
  return apart(earlier, pointing) > TURNED ? FACE_LEFT : (earlier.face ?? FACE_LEFT)
}

/**
 * Splits a set-up into sets, and gives every pointing its face. A set ends where its label changes, or where its first
 * target is read again: to start a new round after both faces, or on a turned circle.
 */
export function splitSets(pointings: readonly Pointing[], builder: NetworkBuilder): Pointing[][] {
  const sets: OpenSet[] = []
  for (const pointing of pointings) {
    const open = sets.at(-1)?.pointings[0].label === pointing.label ? sets.at(-1) : undefined
    pointing.face ??= faceByCircle(pointing, open)
    const first = open?.pointings[0]
    const again = first?.target === pointing.target && open?.earlier(pointing.target, pointing.face)
    const isTurned = again ? apart(again, pointing) > TURNED : false
    const isNewRound =
      open && again && pointing.circle !== undefined && open.faces.size > 1 && pointing.face === first.face
    if (!open || isTurned || isNewRound) sets.push(new OpenSet(isTurned))
    sets[sets.length - 1].add(pointing)
  }

  const joined: Pointing[][] = []
  const seen = new Set<string>()
  for (const { pointings: own, isTurned } of sets) {
    const [first, before] = [own[0], joined.at(-1)]
    const others = own.filter(({ target }) => target !== first.target)
    // The first target alone, after a round, closes its horizon.
    if (others.length === 0 && before?.[0].label === first.label) for (const one of own) before.push(one)
    else joined.push(own)
    if (isTurned && others.length > 0 && !others.some(({ target }) => seen.has(target)))
      builder.report('warning', first.at('circle'), 'journal.turned', { point: first.target })
    for (const { target } of own) seen.add(target)
  }
  return joined
}
