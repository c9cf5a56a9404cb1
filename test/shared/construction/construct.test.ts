import { describe, expect, test } from 'vitest'
import { observations, pointOf, points, reportOf, said } from '../../support/books'
import { lengthBetween, randomOf, seeds, survey } from '../../support/simulate'

const GROUND = {
  A: [0, 0],
  B: [60, 900],
  C: [850, 1100],
  D: [1000, 150],
  P: [380, 260],
  Q: [430, 640],
  R: [720, 480],
  S: [1400, 700],
}

/** The figure turned and moved at random, as far as real grid coordinates lie. */
function moved(random) {
  const [turn, x0, y0] = [random.uniform(0, 7), random.uniform(0, 6e6), random.uniform(0, 7e6)]
  return Object.fromEntries(
    Object.entries(GROUND).map(([id, [x, y]]) => [
      id,
      [x0 + x * Math.cos(turn) - y * Math.sin(turn), y0 + x * Math.sin(turn) + y * Math.cos(turn)],
    ]),
  )
}

const KIND = { a: 'angle', d: 'distance', b: 'bearing', r: 'direction' }
const planOf = (short) => short.split(' ').map(([kind, ...ids]) => [KIND[kind], ...ids].join(' '))

test.each([
  ['angular intersection', 'AB', 'aABP aBAP'],
  ['side intersection', 'AB', 'aABP aPAB'],
  ['resection', 'ABC', 'aPAB aPBC'],
  ['resection by directions', 'ABC', 'rPA rPB rPC'],
  ['free station', 'AB', 'rPA rPB dPA dPB'],
  ['three distances', 'ABC', 'dAP dBP dCP'],
  ['Hansen problem', 'AB', 'aPAB aPBQ aQPA aQAB'],
  ['Marek problem', 'ABCD', 'aPAD aPDQ aQPB aQBC'],
  ['traverse without orientation', 'AC', 'dAP dPQ dQC aPAQ aQPC'],
  ['chain of free stations', 'AC', 'rPA rPB rPR dPA dPB dPR rQB rQR rQC dQB dQR dQC'],
  ['triangulation between known points that do not see each other', 'AC', 'aAPB aBAP aPBQ aBPQ aQBC aBQC'],
  ['one point, and a bearing and a distance far from it', 'A', 'aAPB aBAP aPBQ aBPQ bBQ dPQ'],
  ['trilateration whose known points are far apart', 'ABS', 'dAP dAQ dAR dPQ dPR dQR dBP dBQ dBR dSP dSQ dSR'],
  [
    'a triangle of distances that only all together tell from its mirror image',
    'ABCD',
    'dAP dDP dBQ dCQ dCR dDR dPQ dQR dPR',
  ],
  ['a traverse with two sides unmeasured', 'ABCD', 'aABP aPAQ aQPR aRQD aDRC dPQ dQR'],
])('it starts by itself: %s', (_, known, short) => {
  for (const random of seeds(5).map(randomOf)) {
    const truth = moved(random)
    const report = reportOf(survey(truth, [...known], random.shuffled(planOf(short))).sheets)
    expect(report.undetermined).toEqual([])
    for (const { id, x, y } of report.adjustment.points) expect(lengthBetween([x, y], truth[id])).toBeLessThan(1e-4)
  }
})

describe('what cannot be fixed is named, with what it lacks', () => {
  test.each([
    ['AB', 'aABP', 'P. There is only a direction from A: add a distance'],
    ['AB', 'dAP', 'P. There is only a distance from A: add the angle at A'],
    ['AB', 'aPAB', 'P. One angle between two points is not enough'],
    ['AB', 'dAP dBP', 'P. Two mirror-image positions fit equally well'],
    ['AB', 'dAP dBP dAQ dBQ dPQ', 'P, Q. Two mirror-image positions'],
    ['AB', 'aABP dAP dQR', 'Q, R. No measurement links them'],
    ['A', 'dAP dPQ aPAQ', 'They can turn about A'],
    ['A', 'bAP aAPQ aPAQ', 'Angles alone give no scale'],
    ['AB', 'aABP aPAQ dPQ', 'Q. The measurements that reach them rest on undetermined points'],
  ])('%s known, %s', (known, short, words) =>
    expect(said(reportOf(survey(GROUND, [...known], planOf(short)).sheets))).toContain(words),
  )

  test.each([[[]], [['P | -3 | -499 | rough']]])('the danger circle, with rough coordinates %j', (rough) => {
    for (const second of ['00', '03']) {
      const report = reportOf([
        points('A | 500 | 0', 'B | 0 | 500', 'C | -500 | 0', ...rough),
        observations(`P | A | B | 45 00 ${second}`, 'P | B | C | 45'),
      ])
      expect(report.adjustment).toBeNull()
      expect(said(report)).toMatch(/P\. .*danger circle/)
    }
  })

  test('rough coordinates do not make a point determined, and the rest is adjusted', () => {
    const { sheets } = survey(GROUND, [...'AB'], planOf('aABP dAP dBP dPQ'))
    const report = reportOf([...sheets, points('Q | 430 | 640 | rough')])
    expect(report.undetermined.flatMap((lack) => lack.points)).toEqual(['Q'])
    expect(pointOf(report, 'P').x).toBeCloseTo(380, 6)
    expect(report.unused).toMatchObject([{ kind: 'distance', from: 'P', to: 'Q' }])
  })

  test('sights that do not meet', () => {
    expect(
      said(reportOf([points('A | 0 | 0', 'B | 100 | 0'), observations('A | | P | | 30', 'B | | P | | 30')])),
    ).toContain('do not meet')
  })
})

test.each([1, -1])('rough coordinates choose between mirror images: side %i', (side) => {
  const report = reportOf([
    points('A | 0 | 0', 'B | 600 | 0', `P | 100 | ${50 * side} | rough`),
    observations('A | | P | | 500', 'B | | P | | 500'),
  ])
  expect(pointOf(report, 'P')).toMatchObject({ x: expect.closeTo(300, 6), y: expect.closeTo(400 * side, 6) })
})
