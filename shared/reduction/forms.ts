import type { FormHead, Sheet } from '../fieldbook/fieldbook'
import { ringRows } from '../fieldbook/rings'
import { signedArea, turnOf } from '../network/plane'
import { hansenCorners } from '../network/shapes/hansen'
import type { NetworkBuilder } from './builder'
import { FormRow, formRows } from './form-row'

type Form = Sheet<FormHead>

function reduceQuadrangleBearings(sheet: Form, builder: NetworkBuilder): void {
  formRows(sheet, builder).forEach((row, index, rows) => {
    row.observe('along', 'bearing', [index > 0 ? rows[index - 1].name('name') : undefined, row.name('name')])
    row.observe('across', 'bearing', [row.name('opposite'), row.name('name')])
  })
}

function reduceQuadrangleAngles(sheet: Form, builder: NetworkBuilder): void {
  const isLeft = sheet.head.side === 'left'
  formRows(sheet, builder).forEach((row, index, rows) => {
    const before = index > 0 ? rows[index - 1] : undefined
    const corners = [before?.name('name'), row.name('name'), row.name('opposite'), before?.name('opposite')]
    corners.forEach((corner, at) =>
      row.observeCorner(`angle${at + 1}`, [corners.at(at - 1), corner, corners[(at + 1) % 4]], isLeft),
    )
    row.observe('alongSide', 'distance', [corners[0], corners[1]])
    row.observe('acrossSide', 'distance', [corners[2], corners[1]])
    row.observe('oppositeSide', 'distance', [corners[3], corners[2]])

    const [point, , onward, opposite] = corners.map((corner) => builder.known(corner))
    if (point && onward && opposite && turnOf(opposite, onward, point) > 0 === isLeft)
      builder.report('warning', row.at('name'), 'row.otherSide', { point: corners[0] ?? '' })
  })
}

function reduceCentralSystems({ head, rows }: Form, builder: NetworkBuilder): void {
  for (const ring of ringRows(rows)) {
    // The known points show which way round a ring runs. Without them it is taken to run clockwise, as the form says.
    const corners = [...new Set(ring.flatMap(({ first, second }) => [first, second]))].flatMap(
      (name) => builder.known(name) ?? [],
    )
    const isClockwise = corners.length < 3 || signedArea(corners) > 0
    for (const { index, centre, first, second } of ring) {
      const row = new FormRow(rows[index], index, head, builder)
      row.observeCorner('alpha', [centre, first, second], isClockwise)
      row.observeCorner('beta', [first, second, centre], isClockwise)
      row.observeCorner('gamma', [second, centre, first], isClockwise)
    }
  }
}

function reduceHansen(sheet: Form, builder: NetworkBuilder): void {
  for (const row of formRows(sheet, builder)) {
    hansenCorners(row.name('a'), row.name('b'), row.name('p'), row.name('q')).forEach((corner, at) =>
      row.observe(`angle${at + 1}`, 'angle', corner),
    )
  }
}

function reduceTrilateration(sheet: Form, builder: NetworkBuilder): void {
  for (const row of formRows(sheet, builder)) {
    const [name, first, second] = ['name', 'first', 'second'].map((column) => row.name(column))
    row.observe('bearing', 'bearing', [first, name], { isHeld: true })
    row.observe('firstSide', 'distance', [first, name])
    row.observe('secondSide', 'distance', [second, name])
    const { side } = row.cells
    if (!side) continue
    if (side !== 'left' && side !== 'right') builder.report('error', row.at('side'), 'row.badChoice', { text: side })
    else if (name && first && second) {
      const [point, from, to] = [name, first, second].map((id) => builder.point(id, row.at('side')))
      builder.network.points[point].side ??= { from, to, isRight: side === 'right' }
    }
  }
}

/** Each form is only a handy way of writing observations down: what follows does not know where they came from. */
export const FORMS: Record<FormHead['kind'], (sheet: Form, builder: NetworkBuilder) => void> = {
  'quadrangle-bearings': reduceQuadrangleBearings,
  'quadrangle-angles': reduceQuadrangleAngles,
  'central-systems': reduceCentralSystems,
  hansen: reduceHansen,
  trilateration: reduceTrilateration,
}
