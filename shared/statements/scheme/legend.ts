import type { Writer } from '../../language/writer'
import type { Shape, Spot } from '../drawing'
import { widthOf } from '../type-widths'
import type { Frame } from './frame'
import { roundDown } from '../../units/round-figures'
import { THIN, TYPE, box } from './symbols'

export const LEGEND_HEIGHT = 23
const [LINE_HEIGHT, SYMBOL_WIDTH, BAR_ROOM] = [4.8, 11, 56]

export interface Entry {
  text: string
  symbol: (centre: Spot) => Shape[]
}

function scaleBar(frame: Frame, writer: Writer): Shape[] {
  const units = roundDown(44 / frame.onPaper(writer.unitLength))
  const [length, top] = [frame.onPaper(units * writer.unitLength), frame.height + 9]
  const text = (at: Spot, words: string): Shape => ({ type: 'text', at, text: words, size: TYPE })
  return [
    text([1, top - 3], `${writer.text('plan.scale')} ${writer.ratio(frame.denominator)}`),
    box([1, top], [1 + length / 2, top + 1.2], THIN, 'black'),
    box([1 + length / 2, top], [1 + length, top + 1.2], THIN, 'white'),
    text([0.3, top + 4.8], '0'),
    {
      type: 'text',
      at: [1 + length, top + 4.8],
      text: writer.text('plan.metres', { size: units }),
      size: TYPE,
      anchor: 'middle',
    },
  ]
}

/** Under the frame: the scale, and beside it the entries, as many to a line as fit. */
export function legend(entries: readonly Entry[], frame: Frame, writer: Writer): Shape[] {
  let [x, y] = [BAR_ROOM, frame.height + 5]
  const shapes = entries.flatMap(({ text, symbol }): Shape[] => {
    const width = SYMBOL_WIDTH + TYPE * widthOf(text)
    if (x > BAR_ROOM && x + width > frame.width) [x, y] = [BAR_ROOM, y + LINE_HEIGHT]
    const left = x
    x += width + 3
    return [...symbol([left + 5, y]), { type: 'text', at: [left + SYMBOL_WIDTH, y + 1], text, size: TYPE }]
  })
  return [...scaleBar(frame, writer), ...shapes]
}
