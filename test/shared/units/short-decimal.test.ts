import { expect, test } from 'vitest'
import { parseNumber, shortDecimal } from '../../../shared/units/number'
import { randomOf, seeds } from '../../support/simulate'

test('a figure of any length is read to the very double that the language reads', () => {
  const random = randomOf(1)
  const digits = (fewest) =>
    seeds(random.whole(fewest, 18))
      .map(() => random.whole(0, 9))
      .join('')
  const texts = seeds(20_000).map((seed) =>
    seed % 9 ? `${digits(1).slice(seed % 2 ? -3 : 0)}.${digits(0)}` : digits(1),
  )
  expect(texts.filter((text) => parseNumber(text).value !== Number(text))).toEqual([])
})

test.each(['', '.', '.5', '1.2.3', '1,5', '-1', ' 1', '1e3', '1/2', '1:2', '9007199254740993'])(
  '"%s" is left to the patterns',
  (text) => expect(shortDecimal(text)).toBeNaN(),
)
