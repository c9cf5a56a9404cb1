import { positionError } from '../analysis/weakest'
import type { HansenReport } from '../analysis/workings'
import { hansenCorners } from '../network/shapes/hansen'
import {
  type Block,
  type Source,
  type Statement,
  left,
  lengthPair,
  millimetres,
  remarks,
  right,
  tableOf,
  titled,
} from './model'

function blocksOf(hansen: HansenReport, source: Source): Block[] {
  const { adjustment, report, writer } = source
  const { names, angles, gammas, conditional, base, conditionalBases, scales, positions, estimates, angleStdev } =
    hansen
  const [a, b, p, q] = names
  const scale = (scales[0] + scales[1]) / 2
  const angle = (value: number): string => writer.angle(value, report.extraDecimals)
  const pointNamed = (id: string): (typeof adjustment.points)[number] | undefined =>
    adjustment.points.find((point) => point.id === id)

  const known = tableOf(
    [left(writer.text('column.point')), right(writer.text('column.x')), right(writer.text('column.y'))],
    [a, b],
    (id) => ({
      cells: [id, ...lengthPair(pointNamed(id) ?? positions[0], source)],
    }),
  )
  const measured = hansenCorners(a, b, p, q).map(([from, backsight, to], at) => [
    `β${at + 1}`,
    writer.text('observation.angle', { from, backsight, to }),
    angle(angles[at]),
  ])
  const half = report.settings.angleFormat === 'gon' ? '200g' : '180°'
  const derived = [
    ['γ', `${half} − (β1 + β2 + β3)`, angle(gammas[0])],
    ['γ′', `${half} − (β2 + β3 + β4)`, angle(gammas[1])],
  ]
  const angleTable = tableOf(
    [left(writer.text('heading.symbol')), left(writer.text('column.angle')), right(writer.text('heading.value'))],
    [...measured, ...derived],
    (cells) => ({ cells }),
  )

  const sides = [
    [p, a, 'sin β3 / sin γ'],
    [p, b, 'sin(β3 + β4) / sin γ′'],
    [q, a, 'sin(β1 + β2) / sin γ'],
    [q, b, 'sin β2 / sin γ′'],
    [p, q, '1'],
  ]
  const sideColumns = [
    left(writer.text('heading.line')),
    left(writer.text('heading.formula')),
    right('S′'),
    right(writer.text('heading.scaledSide')),
  ]
  const sideTable = tableOf(sideColumns, sides, ([from, to, formula], at) => ({
    cells: [
      `${at < 4 ? `S${at + 1}: ` : ''}${from} – ${to}`,
      formula,
      writer.number(conditional.at(at) ?? 1, 8),
      writer.length(scale * (conditional.at(at) ?? 1)),
    ],
  }))
  const scaleLines = [p, q].map((point, at) =>
    writer.text('hansen.scale', {
      triangle: [a, b, point].join(' – '),
      base: writer.length(base, false, 4),
      conditional: writer.number(conditionalBases[at], 8),
      scale: writer.length(scales[at], false, 4),
    }),
  )

  const rigorous = writer.text('hansen.rigorous')
  const resultColumns = [
    left(writer.text('column.point')),
    right(writer.text('column.x')),
    right(writer.text('column.y')),
    ...['M', 'a', 'b'].map((title) => right(title, rigorous)),
    right(writer.text('hansen.estimate')),
  ]
  const results = tableOf(resultColumns, [p, q], (id, at) => {
    const accuracy = pointNamed(id)?.accuracy
    const sizes = [
      ...(accuracy ? [positionError(accuracy), accuracy.ellipse.a, accuracy.ellipse.b] : [null, null, null]),
      estimates[at],
    ]
    return {
      cells: [
        id,
        ...lengthPair(positions[at], source),
        ...sizes.map((size) => (size === null ? '—' : millimetres(size, writer))),
      ],
    }
  })
  return [
    titled(writer.text('results.points'), results),
    remarks(writer.text('hansen.overstates', { stdev: { smallAngle: angleStdev } })),
    titled(writer.text('sheet.points'), known),
    titled(writer.text('option.hand'), angleTable),
    titled(writer.text('hansen.sides'), sideTable),
    {
      type: 'workings',
      lists: [
        [
          ...scaleLines,
          {
            text: writer.text('hansen.control', { apart: writer.length(Math.abs(scales[0] - scales[1]), false, 4) }),
            tone: 'strong',
          },
        ],
      ],
    },
  ]
}

export function hansenStatements(source: Source): Statement[] {
  return source.report.workings.hansen.map((hansen) => ({
    title: source.writer.text('statement.hansen'),
    subtitle: hansen.names.slice(2).join(', '),
    landscape: false,
    particulars: [],
    blocks: blocksOf(hansen, source),
  }))
}
