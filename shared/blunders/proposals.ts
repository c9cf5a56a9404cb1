import { COLUMNS, readName } from '../fieldbook/columns'
import { type Edit, writeCells } from '../fieldbook/edits'
import { type Place, sheetsOf } from '../fieldbook/fieldbook'
import { readFigure } from '../fieldbook/figures'
import { mendCells } from '../fieldbook/mends'
import { KINDS, linearise, positionIn, residualOf, xOf, yOf, zOf } from '../network/kinds'
import { NONE, type Observation, pointsOf } from '../network/network'
import { distanceOf, sum } from '../network/plane'
import { groupBy } from '../reduction/repeats'
import { wrapHalfTurn } from '../units/angle'
import { type XY, fromAxes } from '../units/axes'
import { type Case, keyOf } from './case'
import { CHANCES, type SlipKind, type Variant, variantsOf } from './slips'
import { type Candidate, errorOf } from './trial'

/** A change to the field book that may undo a blunder. */
export interface Proposal {
  kind: SlipKind
  chance: number
  place: Place
  written: string
  meant: string
  edits: () => Edit[]
  /** What is left of the blunder, in squared deviations, as far as can be told without adjusting again. */
  misfit: number
  /** The misfit is what an adjustment would find. */
  isExact?: boolean
}

const MOST_READINGS = 16

export function cellProposal(inCase: Case, place: Place, { kind, chance, text }: Variant, misfit: number): Proposal {
  const edits = (): Edit[] => [mendCells(inCase.sheetOf(place), place.row, { [place.column]: text })]
  return { kind, chance, place, written: inCase.cellAt(place).text.trim(), meant: text, edits, misfit }
}

export function variantsAt(inCase: Case, place: Place): (Variant & { change: number })[] {
  const { text, type } = inCase.cellAt(place)
  const value = type ? readFigure(type, text, inCase.book.settings).value : undefined
  if (!type || value === undefined) return []
  return variantsOf(text, type, inCase.book.settings).map((variant) => ({
    ...variant,
    change: type === 'angle' ? wrapHalfTurn(variant.value - value) : variant.value - value,
  }))
}

/** How an observation's error follows a cell: found by trying, since a journal's reduction lies between them. */
function leverOf(
  inCase: Case,
  observation: Observation,
  { solution, error }: Candidate,
  edits: Edit[],
  change: number,
): number {
  const { network } = inCase.reduceWith(edits)
  const changed = network.observations.find((one) => keyOf(one) === keyOf(observation))
  if (!changed || !error) return 0
  const difference = -residualOf(changed, linearise(changed, solution.state, solution.network).value) - error.size
  return (KINDS[observation.kind].angular ? wrapHalfTurn(difference) : difference) / change
}

function figureProposals(inCase: Case, observation: Observation, candidate: Candidate): Proposal[] {
  const { error } = candidate
  const { readings, place, kind, reversed } = observation
  if (!error || !place || (readings && !inCase.canTry)) return []
  const cells = (readings ?? [place]).slice(0, MOST_READINGS)
  const misfitAfter = (change: number): number =>
    ((KINDS[kind].angular ? wrapHalfTurn(error.size + change) : error.size + change) / error.stdev) ** 2
  return cells.flatMap((cell) => {
    const variants = variantsAt(inCase, cell)
    const least = variants.toSorted((one, other) => Math.abs(one.change) - Math.abs(other.change)).at(0)
    if (!least) return []
    const lever = readings
      ? leverOf(inCase, observation, candidate, cellProposal(inCase, cell, least, 0).edits(), least.change)
      : reversed
        ? -1
        : 1
    return variants.map((variant) => ({
      ...cellProposal(
        inCase,
        cell,
        { ...variant, chance: variant.chance / cells.length },
        misfitAfter(lever * variant.change),
      ),
      isExact: !readings,
    }))
  })
}

/** The height of the target, mistyped or left as it was for another sight. */
function heightProposals(inCase: Case, observation: Observation, candidate: Candidate): Proposal[] {
  const { error } = candidate
  const cells = observation.readings ?? (observation.place ? [observation.place] : [])
  if (!error || !KINDS[observation.kind].height || !inCase.canTry) return []
  const { settings } = inCase.book
  const byEnd = groupBy(cells, (cell) => `${cell.sheet} ${readName(inCase.sheetOf(cell).rows[cell.row].target)}`)
  return [...byEnd.values()].flatMap((own) => {
    const sheet = inCase.sheetOf(own[0])
    if (sheet.head.kind !== 'journal' && sheet.head.kind !== 'spatial') return []
    const inForce = (row: number): string =>
      sheet.rows.slice(0, row + 1).findLast((one) => one.targetHeight ?? one.station)?.targetHeight ?? '0'
    const rows = own.map(({ row }) => row)
    const written = inForce(rows[0])
    const value = readFigure('coordinate', written, settings).value ?? 0
    // The rows below keep the height that they had.
    const heirs = rows
      .map((row) => row + 1)
      .filter((row) => !rows.includes(row) && sheet.rows.at(row)?.target && !sheet.rows[row].targetHeight)
    const editsFor = (text: string): Edit[] => [
      ...heirs.map((row) => writeCells(sheet, row, [{ targetHeight: inForce(row) }])),
      ...rows.map((row) =>
        mendCells({ ...sheet, rows: sheet.rows.with(row, { ...sheet.rows[row], targetHeight: inForce(row) }) }, row, {
          targetHeight: text,
        }),
      ),
    ]
    const used = [...new Set(sheet.rows.flatMap(({ targetHeight }) => targetHeight ?? []))]
    const variants = [
      ...used.map((text) => ({
        text,
        value: readFigure('coordinate', text, settings).value ?? value,
        chance: CHANCES.height / used.length,
      })),
      ...variantsOf(written, 'coordinate', settings),
    ]
    const lever = leverOf(inCase, observation, candidate, editsFor(`${value + 0.01} m`), 0.01)
    return variants.map(({ text, value: meant, chance }): Proposal => ({
      ...{ kind: 'height', chance, written, meant: text },
      place: { ...own[0], column: 'targetHeight' },
      edits: () => editsFor(text),
      misfit: ((error.size + lever * (meant - value)) / error.stdev) ** 2,
    }))
  })
}

/** Another point, to which the observation fits. In a traverse its name stands a row or two away. */
function nameProposals(inCase: Case, observation: Observation, { solution, error }: Candidate): Proposal[] {
  const { network, state } = solution
  const { place, readings } = observation
  if (!error || !place || !inCase.canTry) return []
  const sheet = inCase.sheetOf(place)
  const columns = COLUMNS[sheet.head.kind].filter(({ type, id }) => type === 'name' && id !== 'station')
  const isPlane = KINDS[observation.kind].plane
  const adjusted = new Set(isPlane ? solution.points : solution.heights)
  const others = [...network.points.keys()].filter((point) => {
    const { fixed, isHeightFixed, mark } = network.points[point]
    return (adjusted.has(point) || (isPlane ? fixed : isHeightFixed)) && !mark && !pointsOf(observation).includes(point)
  })
  return (['to', 'backsight'] as const).flatMap((end) => {
    if (observation[end] === NONE) return []
    const written = network.points[observation[end]].id
    const rows =
      sheet.head.kind === 'traverse'
        ? [-1, 1, -2, 2].map((by) => place.row + by)
        : (readings ?? [place]).filter((one) => one.sheet === place.sheet).map(({ row }) => row)
    const cells = [...new Set(rows)].flatMap((row) =>
      columns
        .filter(({ id }) => row >= 0 && readName(sheet.rows.at(row)?.[id]) === written)
        .map(({ id }) => ({ sheet: place.sheet, row, column: id })),
    )
    return (cells.length > 0 ? others : []).map((point): Proposal => {
      const meant = network.points[point].id
      const left = residualOf(observation, linearise({ ...observation, [end]: point }, state, network).value)
      const edits = (): Edit[] => cells.map(({ row, column }) => mendCells(sheet, row, { [column]: meant }))
      // The other point has errors of its own.
      return {
        kind: 'name',
        chance: CHANCES.name / others.length,
        place: cells[0],
        written,
        meant,
        edits,
        misfit: (left / error.stdev / 3) ** 2,
      }
    })
  })
}

export function controlCell(inCase: Case, point: number, column: string): Place | undefined {
  const { id } = inCase.network.points[point]
  return sheetsOf(inCase.book, 'points')
    .map(({ head, rows }) => ({
      sheet: head.id,
      row: rows.findIndex((row) => readName(row.name) === id && row[column] && row.role !== 'unused'),
      column,
    }))
    .find(({ row }) => row >= 0)
}

function controlProposals(inCase: Case, point: number, isPlane: boolean, { solution }: Candidate): Proposal[] {
  const { state, precision, network } = solution
  const { given = { x: 0, y: 0 } } = inCase.network.points[point]
  const variance = (...parameters: number[]): number =>
    sum(parameters.map((one) => precision?.cofactor(one, one) ?? 0)) || 1e-6
  if (!isPlane) {
    const cell = controlCell(inCase, point, 'h')
    return cell
      ? variantsAt(inCase, cell).map((one) =>
          cellProposal(inCase, cell, one, (one.value - state[zOf(point)]) ** 2 / variance(zOf(point))),
        )
      : []
  }
  const misfitAt = (position: XY): number => {
    if (solution.points.includes(point))
      return distanceOf(position, positionIn(state, point)) ** 2 / variance(xOf(point), yOf(point))
    // A point that is only sighted cannot be placed, but each position can be held against those sights.
    const moved = Object.assign(state.slice(), { [xOf(point)]: position.x, [yOf(point)]: position.y })
    const held = {
      ...solution,
      state: moved,
      network: { ...network, points: network.points.with(point, inCase.network.points[point]) },
    }
    const errors = inCase.network.observations
      .filter((one) => pointsOf(one).includes(point))
      .map((one) => errorOf(one, held))
    return sum(errors.map((one) => (one ? (one.size / one.stdev) ** 2 : 0)))
  }
  const { axes, lengthUnit, bareAngles } = inCase.book.settings
  const [x, y] = ['x', 'y'].map((column) => controlCell(inCase, point, column))
  if (!x || !y) return []
  const shifted = (by: XY): number => {
    const shift = fromAxes(by, axes)
    return misfitAt({ x: given.x + shift.x, y: given.y + shift.y })
  }
  const [first, second] = [x, y].map((cell) => inCase.cellAt(cell).text)
  const [one, other] = [first, second].map(
    (text) => readFigure('coordinate', text, { lengthUnit, bareAngles }).value ?? 0,
  )
  return [
    ...variantsAt(inCase, x).map((variant) => cellProposal(inCase, x, variant, shifted({ x: variant.change, y: 0 }))),
    ...variantsAt(inCase, y).map((variant) => cellProposal(inCase, y, variant, shifted({ x: 0, y: variant.change }))),
    {
      ...{ kind: 'swap', chance: CHANCES.swap, place: x, written: first, meant: second },
      edits: () => [mendCells(inCase.sheetOf(x), x.row, { x: second, y: first })],
      misfit: shifted({ x: other - one, y: one - other }),
    },
  ]
}

export function proposalsFor(inCase: Case, candidate: Candidate): Proposal[] {
  const { fault } = candidate
  if (!fault.observation)
    return inCase.canTry ? controlProposals(inCase, fault.point, fault.dimension === 'plane', candidate) : []
  return [figureProposals, heightProposals, nameProposals].flatMap((propose) =>
    propose(inCase, fault.observation, candidate),
  )
}
