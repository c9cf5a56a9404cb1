import { expect, test } from 'vitest'
import { readGama } from '../../../shared/formats/gama/read'
import { readPlainXml } from '../../../shared/formats/plain-xml'
import { readXml } from '../../../shared/formats/xml'
import { randomOf, seeds } from '../../support/simulate'

const SAMPLE = `<?xml version="1.0" encoding='utf-8' ?>
<!-- Хід № 1 -->
<g:root xmlns:g="urn:g">
  <note>two
 <!-- a
 remark --> lines > one</note>
  <obs from='П "1"'
       from_dh="1.5" >
    <s-distance to="2" val=""/><z-angle to=" 2 " val="99.5" />
  </obs
  >
</g:root>
`
const SLIPS = [
  ...'<>/="\' \t\n\r&:;-!?1é\u0001\u0085\u2028\ufeff\uffff\ud800😀',
  ...['\r\n', '--', ']]>', '&amp;', '&#65;', '<a>', '</a>', '<a/>', '<!---->', '<!-->', '<?a?>', '<![CDATA[<]]>'],
  ...[' to="3"', ' constructor="3"', ' __proto__="3"', '<!DOCTYPE a>', '<?xml version="1.0"?>'],
]

/** All that a reader told its visitor, and what it returned. */
function heardFrom(read, text) {
  const heard = []
  const note = ({ name, attributes, line, parent }, content) =>
    heard.push([name, Object.entries(attributes), line, parent?.name, content])
  try {
    return { heard, result: read(text, { open: note, close: note }) }
  } catch {
    return { heard, result: 'refused' }
  }
}

test.each([
  ['LF', SAMPLE],
  ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
  ['no declaration', SAMPLE.replace(/.*/, '')],
])('a plain document is read as the library reads it: %s', (_, text) => {
  expect(heardFrom(readPlainXml, text)).toEqual({ heard: heardFrom(readXml, text).heard, result: true })
})

test('after any slip it either agrees with the library or gives up', () => {
  const random = randomOf(1)
  const slipped = (text) => {
    const at = random.whole(0, text.length)
    return text.slice(0, at) + random.pick(['', random.pick(SLIPS)]) + text.slice(at + random.pick([0, 0, 1, 3, 999]))
  }
  const texts = seeds(6000).map((seed) => (seed % 3 ? slipped(SAMPLE) : slipped(slipped(SAMPLE))))
  const results = [...texts, '', '<a>'.repeat(33) + '</a>'.repeat(33), '<a/><a/>'].map((text) => {
    const [own, library] = [heardFrom(readPlainXml, text), heardFrom(readXml, text)]
    expect(own.result, text).not.toBe('refused')
    if (own.result) expect(library, text).toEqual({ heard: own.heard, result: undefined })
    // A visitor may refuse what it hears, so even before giving up it must hear nothing false.
    else expect(own.heard, text).toEqual(library.heard.slice(0, own.heard.length))
    return own.result
  })
  expect(new Set(results)).toEqual(new Set([true, false]))
})

test('a Gama file that is plain only up to its end has each observation once', () => {
  const { sheets } = readGama(`<gama-local><network><points-observations>
    <obs from="A"><distance to="B" val="100.25"/></obs>
    <?editor folded?></points-observations></network></gama-local>`)
  expect(sheets.flatMap(({ rows }) => rows)).toEqual([{ station: 'A', target: 'B', distance: '100.25', line: '2' }])
})
