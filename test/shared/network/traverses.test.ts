import { describe, expect, test } from 'vitest'
import { SECOND, english, observations, pointOf, points, reportOf, said, traverse } from '../../support/books'
import { lengthBetween, randomOf, randomTraverse, seeds, survey } from '../../support/simulate'

const COMPASS = { method: 'compass' }
const ways = (report) => report.traverses.map(({ shape, stations }) => `${shape} ${stations.join('')}`)
const positionOf = (report, id) => [pointOf(report, id).x, pointOf(report, id).y]

describe.each(['left', 'right'])('%s angles', (hand) => {
  test.each(seeds(12))('the angular misclosure is right whatever north the bearings pass: start at %i·30°', (step) => {
    // Three turns of 100° clockwise, and one angle booked 20″ too large.
    const [angle, wrong] = hand === 'left' ? ['280', '280 00 20'] : ['80', '80 00 20']
    const start = 30 * step
    const end = [100, 200]
      .map((turn) => ((start + turn) * Math.PI) / 180)
      .reduce(([x, y], bearing) => [x + 100 * Math.cos(bearing), y + 100 * Math.sin(bearing)], [0, 0])
    const sheet = traverse(
      { hand },
      `| | | ${start}`,
      `A | ${angle} | 100`,
      `1 | ${wrong} | 100`,
      `C | ${angle} | | ${(start + 300) % 360}`,
    )
    const report = reportOf([points('A | 0 | 0', `C | ${end.join(' | ')}`), sheet], COMPASS)
    expect(report.traverses[0].exact.angular / SECOND).toBeCloseTo(20, 6)
    expect(report.verdict.level).toBe('passed')
  })
})

test.each(['closed', 'connecting', 'hanging', 'coordinates-only'])(
  'both methods bring a %s traverse near the truth',
  (shape) => {
    for (const random of seeds(25).map(randomOf)) {
      const { sheets, truth, hand } = randomTraverse(random, shape)
      for (const method of ['compass', 'least-squares']) {
        const report = reportOf(sheets, { method })
        expect(report.traverses).toMatchObject([{ shape, hand }])
        expect([report.problems, report.undetermined, report.unused]).toEqual([[], [], []])
        expect(report.adjustment.degreesOfFreedom).toBe(
          { closed: 3, connecting: 3, hanging: 0, 'coordinates-only': 1 }[shape],
        )
        for (const { id } of report.adjustment.points)
          expect(lengthBetween(positionOf(report, id), truth[id])).toBeLessThan(0.5)
      }
    }
  },
)

test('the compass rule shares a misclosure by length', () => {
  const report = reportOf(
    [
      points('B | -100 | 0', 'A | 0 | 0', 'C | 400.08 | 0.04', 'D | 500 | 0.04'),
      traverse({}, 'B', 'A | 180 | 100', '1 | 180 | 300', 'C | 180', 'D'),
    ],
    COMPASS,
  )
  expect(positionOf(report, '1')).toEqual([expect.closeTo(100.02, 9), expect.closeTo(0.01, 9)])
})

test('a traverse oriented only at its end is computed from there', () => {
  const report = reportOf(
    [points('A | 0 | 0', 'C | 100 | 100', 'D | 100 | 300'), traverse({}, 'A | | 100', '1 | 270 | 100', 'C | 180', 'D')],
    COMPASS,
  )
  expect(positionOf(report, '1')).toEqual([expect.closeTo(100, 9), expect.closeTo(0, 9)])
  expect(report.traverses[0].closure.angular).toBeNull()
})

const SQUARE = ['A | 270 | 100', '1 | 270 | 100', '2 | 270 00 40 | 100', '3 | 270 | 100', 'A']

test('a closed traverse shows its misclosures before it is oriented, and says what it lacks', () => {
  const report = reportOf([points('A | 0 | 0'), traverse({ shape: 'closed' }, ...SQUARE)])
  expect(report.traverses[0].closure.angular.value / SECOND).toBeCloseTo(40, 6)
  expect(report.adjustment).toBeNull()
  expect(said(report)).toContain('1, 2, 3. They can turn about A: give a bearing')
})

test('a closed traverse may also end on its backsight', () => {
  const sheet = traverse({ shape: 'closed' }, 'B', 'A | 180 | 100', ...SQUARE.slice(1, 4), 'A | 90', 'B')
  const report = reportOf([points('A | 0 | 0', 'B | -500 | 0'), sheet], COMPASS)
  expect(report.traverses[0].closure).toMatchObject({ angles: 5, angular: { value: expect.closeTo(40 * SECOND, 12) } })
})

test('sides written between their points, as on paper, are read', () => {
  const report = reportOf([
    points('A | 0 | 0', 'B | -1 | 0'),
    traverse({ shape: 'hanging' }, 'B', 'A | 180', '| | 100', '1 | 270', '', '| | 50', '2'),
  ])
  expect(positionOf(report, '2')).toEqual([expect.closeTo(100, 9), expect.closeTo(50, 9)])
})

test('one name may serve for the marks at both ends', () => {
  const sheet = traverse({}, 'mark | | | 0', 'A | 180 | 100', '1 | 180 | 100', 'C | 180 00 30 | | 0', 'mark')
  const report = reportOf([points('A | 0 | 0', 'C | 200 | 0'), sheet])
  expect(report.adjustment.degreesOfFreedom).toBe(3)
  expect(report.adjustment.points.map(({ id }) => id)).toEqual(['A', 'C', '1'])
  expect(report.traverses[0].exact.angular / SECOND).toBeCloseTo(30, 6)
})

test('a mistyped end point does not pass for a checked traverse', () => {
  const report = reportOf([
    points('B | -100 | 0', 'A | 0 | 0', 'C | 200 | 0'),
    traverse({}, 'B', 'A | 180 | 100', '1 | 180 | 100', 'G'),
  ])
  expect(report.verdict.level).toBe('caution')
  expect(english.say(report.problems[0].message)).toContain('ends at G, which is not a known point')
})

describe('among loose observations', () => {
  const truth = {
    B: [-300, 0],
    A: [0, 0],
    1: [150, 30],
    N: [300, 0],
    2: [450, 40],
    C: [600, 0],
    D: [800, 200],
    3: [310, 160],
    E: [300, 320],
    F: [100, 500],
    s: [140, 90],
    h: [460, -100],
    i: [480, -220],
  }
  const chain = (ids, sides) => [
    ...[...ids].slice(1, -1).map((id, at) => `angle ${id} ${ids[at]} ${ids[at + 2]}`),
    ...[...sides].slice(1).map((id, at) => `distance ${sides[at]} ${id}`),
  ]
  const plan = [...chain('BA1N2CD', 'A1N2C'), ...chain('FE3N2', 'E3N'), ...chain('A1s', '1s'), ...chain('N2hi', '2hi')]

  test('a node system, a hanging branch and a side shot are told apart, in any order of rows', () => {
    for (const random of seeds(10).map(randomOf)) {
      const report = reportOf(survey(truth, [...'BACDEF'], random.shuffled(plan)).sheets, COMPASS)
      expect(ways(report)).toEqual(['connecting A1N2C', 'connecting E3N', 'hanging 2hi'])
      expect(report.unused).toEqual([])
      for (const id of '123Nshi') expect(lengthBetween(positionOf(report, id), truth[id])).toBeLessThan(1e-6)
    }
  })

  test('sets of directions make a traverse too', () => {
    const sets = ['A B', 'A 1', '1 A', '1 N', 'N 1', 'N 2'].map((pair) => `direction ${pair}`)
    expect(ways(reportOf(survey(truth, [...'BAN2'], [...sets, 'distance A 1', 'distance 1 N']).sheets))).toEqual([
      'connecting A1N',
    ])
  })

  test('a loop at the end of a stem', () => {
    const report = reportOf(survey(truth, [...'BA'], [...chain('BA1N23N2', 'A1N23N')]).sheets, COMPASS)
    expect(ways(report)).toEqual(['hanging A1N', 'closed N23N'])
  })

  test('the compass rule names a point that is on no traverse', () => {
    const report = reportOf(
      survey(truth, [...'BACD'], [...chain('BA1N2CD', 'A1N2C'), 'angle 1 A 3', 'angle 2 N 3']).sheets,
      COMPASS,
    )
    expect(said(report)).toContain('Not determined: 3. The compass rule computes only traverses')
    expect(report.unused).toHaveLength(2)
  })

  test('counterclockwise angles give the same points, and residuals in their own sense', () => {
    const known = points('A | 0 | 0', 'B | 100 | 0', 'C | 0 | 100')
    const sheet = observations('A | B | C | 270 00 10')
    const report = reportOf([known, { ...sheet, head: { ...sheet.head, counterclockwise: true } }])
    expect(report.adjustment.observations[0].residual / SECOND).toBeCloseTo(-10, 6)
  })
})

describe('known points along the way', () => {
  const LINE = points('B | -100 | 0', 'A | 0 | 0', 'C | 400 | 0', 'D | 500 | 0')

  test('a traverse of one side is checked too', () => {
    const sheet = traverse({}, 'B', 'A | 180 00 50 | 400.25', 'C | 180 00 50', 'D')
    for (const method of ['compass', 'least-squares'])
      expect(said(reportOf([LINE, sheet], { method }))).toMatch(/100″ exceeds the limit 85″[^]*1:1600 is worse/)
  })

  test('the angles close over the whole line, and the increments from one known point to the next', () => {
    const rows = ['B', 'A | 180 | 100.02', '1 | 180 | 100.02', 'K | 180 | 100', '2 | 180 | 99.94', 'C | 180', 'D']
    const typed = [LINE, points('K | 200 | 0'), traverse({}, ...rows)]
    const loose = observations(
      'A | B | 1 | 180 | 100.02',
      '1 | A | K | 180 | 100.02',
      'K | 1 | 2 | 180 | 100',
      '2 | K | C | 180 | 99.94',
      'C | 2 | D | 180',
    )
    for (const sheets of [typed, typed.with(2, loose)]) {
      const report = reportOf(sheets, COMPASS)
      expect(report.verdict.level).toBe('passed')
      expect(report.traverses).toMatchObject([
        {
          closure: {
            angles: 5,
            sections: [{ relative: { value: 5000 } }, { relative: { value: 3330 } }],
            relative: { value: 3330 },
          },
        },
      ])
      expect(positionOf(report, '1')[0]).toBeCloseTo(100, 9)
    }
  })

  test.each([['1 | 100 | 0'], ['2 | 100 | 100']])(
    'a polygon with a second known point, %s, keeps its own sum of angles',
    (second) => {
      const report = reportOf([points('A | 0 | 0', second), traverse({ shape: 'closed' }, ...SQUARE)], COMPASS)
      expect(report.traverses).toMatchObject([
        { shape: 'closed', closure: { angles: 4, angular: { value: expect.closeTo(40 * SECOND, 12) } } },
      ])
      expect([report.verdict.level, report.unused]).toEqual(['passed', []])
      expect(lengthBetween(positionOf(report, '3'), [0, 100])).toBeLessThan(0.02)
    },
  )

  test('check distances do not hide a traverse that fails', () => {
    const rows = [
      'A | B | 1 | 180 00 35 | 100',
      '1 | A | 2 | 180 00 35 | 100',
      '2 | 1 | C | 180 00 35 | 200',
      'C | 2 | D | 180 00 35',
    ]
    for (const checks of [['A | | 2 | | 200'], ['A | | 2 | | 200', '1 | | C | | 300', 'B | | 1 | | 200']]) {
      expect(said(reportOf([LINE, observations(...rows, ...checks)]))).toContain('140″ exceeds the limit 120″')
    }
  })

  test('a gap in the middle of a sheet is named at its cell', () => {
    const { problems } = reportOf([
      LINE,
      traverse({}, 'B', 'A | 180 | 100', '1 | 180', '2 | 180 | 100', '3 | 180 | 100', 'C | 180', 'D'),
    ])
    expect(problems).toMatchObject([{ place: { row: 2, column: 'distance' }, message: { key: 'row.noDistance' } }])
  })
})
