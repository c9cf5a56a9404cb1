import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sheetSchema } from '../../../../shared/fieldbook/fieldbook'
import { orReason } from '../../../../shared/language/message'
import { english } from '../../../support/books'
import { randomOf } from '../../../support/random'
import { read } from './files'

const SAMPLE = readFileSync('resources/samples/network.dat', 'utf8')

test.each([
  '',
  'A 1000 2000 | B 1100 2100 | C 1200 2200 | D 1300 2300 | E 1400 2400 | L 1 2 | M 3 4 | T 5 6',
  'name,x,y,h | A,1000,2000,10 | C,1200,2200,12 | E,1,2,3',
  'A;1000,5;2000,5 | C;1200,5;2200,5',
  '# Control | C 1000.5 2000.5 100.2 | E 1100 2100 101',
  'C 1000 2000 100',
  'A 1000 2000 * | E 1100 2100 *',
  'D -100.5 -200 | L -5 7 | B -1 -2',
  'TB 1000 2000 | T 1100 2100 | DB 1 2 | DM 3 4',
  'A 103-02-48 147.02 | B 117-27-24 124.47 | C 113-00-18 132.30',
  'A 103-02-48 147.02',
  'A B 1.234 0.8 | B C -0.512 1.1',
  '.5 1000 2000 | .25 1100 2100',
])('"%s" is not STAR*NET', (text) => {
  expect(read(text)).toBeNull()
})

test.each([
  'C A 1000 2000 ! !',
  'C 1 1000 2000 10 !!! | C 2 1100 2100 11 !!!',
  'C 1 1000 2000 | C 2 1100 2100',
  'E BM1 100.00 !',
  'D 1-2 100.5',
  'DB 1 | DN 2 0-00-00 | DN 3 10-00-00 | DE',
])('"%s" is', (text) => {
  expect(read(text).sheets).toHaveLength(1)
})

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['tabs', (text) => text.replace(/^(\w+) +/gm, '\t$1\t')],
  ['a DOS ending', (text) => `${text}\u001a`],
])('%s changes nothing', (_, change) => {
  expect(read(change(SAMPLE))).toEqual(read(SAMPLE))
})

test('damaged files are read into valid sheets, turned down or refused', () => {
  const random = randomOf(7)
  const spatial = `C A 1 2 3 ! 0.1 *\nE B 5 !\n.3D\n.SCALE 0.9996\nDV A-B 5 89-00-00 1/2\nTB N1-00-00E\nT A 1-02-03 4 90-00-00
TE B\n.DELTA ON\nBM A-B S1-00-00W 5 -1 !*&\nL A-B 1 2 0.01\n.UNITS FeetUS GONS\nA A-B-C 1.5 2`
  const pieces = [..."-/!*&?#'.,0 9\n".split(''), '', '1e999', '9'.repeat(400), '\n.3R\n', '\n.constructor\n', '\nDE\n']
  let accepted = 0
  for (let run = 0; run < 1500; run++) {
    let text = random.pick([SAMPLE, spatial])
    for (let cut = random.whole(1, 3); cut > 0; cut--) {
      const at = random.whole(0, text.length)
      text = text.slice(0, at) + random.pick(pieces) + text.slice(at + random.whole(0, 4))
    }
    const { value, reason } = orReason(() => read(text))
    for (const message of reason ? [reason] : (value?.notes ?? [])) expect(english.say(message)).not.toContain('{{')
    for (const sheet of value?.sheets ?? []) {
      expect(sheetSchema.safeParse(sheet).success).toBe(true)
      expect(JSON.stringify(sheet)).not.toMatch(/NaN|Infinity|undefined/)
    }
    if (value) accepted++
  }
  expect(accepted).toBeGreaterThan(100)
})
