import type { Settings } from '../../fieldbook/settings'
import { type Language, type Message, message } from '../../language/message'
import { hasPositions } from '../../statements/catalogue'
import type { XY } from '../../units/axes'
import { inLatin } from './latin'
import { fitNames } from './names'
import { type Result, type Written, joinLines, namedHeights, placedPoints, plainLength } from './result'

const WIDTH = 16
const LAST_BLOCK = 9999

/** Zeros pad a name, so none may lead it; and dashes alone mean that there is no name. */
const spell = (name: string, language: Language): string =>
  inLatin(name, language)
    .replace(/^0+(?=.)/, '')
    .replace(/^-*$/, 'P$&')

/** Position 5 says that the value was entered, and position 6 gives its unit with its decimals. */
function lengthWord(index: number, metres: number, settings: Settings): string {
  const isFine = settings.lengthDecimals > 3
  const unit = (isFine ? 6 : 0) + (settings.lengthUnit === 'm' ? 0 : 1)
  const figure = plainLength(metres, settings)
  const [whole, fraction] = figure.replace('-', '').split('.')
  const digits = whole + fraction.padEnd(isFine ? 4 : 3, '0')
  return `${index}..1${unit}${figure.startsWith('-') ? '-' : '+'}${digits.padStart(WIDTH, '0')} `
}

/** Leica GSI-16. A levelling network gives the list of heights that a digital level loads. */
export function writeGsi({ adjustment, settings, writer }: Result): Written {
  const listed: { points: { id: string; printed?: XY; height?: number }[]; notes: Message[] } = hasPositions(adjustment)
    ? placedPoints(adjustment)
    : { points: namedHeights(adjustment), notes: [message('export.gsi.heights')] }
  const { names, notes } = fitNames(listed.points, {
    spell: (name) => spell(name, writer.language),
    longest: WIDTH,
    ignoresCase: true,
  })
  const blocks = listed.points.map(({ printed, height }, at) => {
    const number = String((at % LAST_BLOCK) + 1).padStart(4, '0')
    const words = [printed?.y, printed?.x, height].map((metres, place) =>
      metres === undefined ? '' : lengthWord(81 + place, metres, settings),
    )
    return `*11${number}+${names[at].padStart(WIDTH, '0')} ${words.join('')}`
  })
  const feet = settings.lengthUnit === 'm' ? [] : [message(`export.gsi.${settings.lengthUnit}`)]
  return { content: joinLines(blocks), notes: [...listed.notes, ...feet, ...notes] }
}
