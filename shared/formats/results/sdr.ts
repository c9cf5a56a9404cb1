import type { Language } from '../../language/message'
import { inLatin } from './latin'
import { fitNames } from './names'
import { type Result, type Written, joinLines, placedPoints, plainLength, twoDigits } from './result'

const WIDTH = 16
/** The field is wider, but Sokkia's instruments keep no more. */
const LONGEST_NAME = 14
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']
/** Names with letters; heights; no corrections for atmosphere, curvature or sea level. */
const JOB_OPTIONS = '121111'

const field = (text: string): string => text.padEnd(WIDTH)

/** Inside a name, the opening of a record (03F1 in 103F1) is read as the sign of a lost line end. */
const spell = (name: string, language: Language): string =>
  inLatin(name, language).replace(/(0[23789])(?=(?:NM|KI|TP|F1|F2)(?:\d|$))/g, '$1_') || '_'

function stampOf(now: Date): string {
  const day = `${twoDigits(now.getDate())}-${MONTHS[now.getMonth()]}-${twoDigits(now.getFullYear() % 100)}`
  return `${day} ${twoDigits(now.getHours())}:${twoDigits(now.getMinutes())}`
}

/** Sokkia SDR33: a job of keyed-in coordinates. */
export function writeSdr({ adjustment, settings, writer, now }: Result): Written {
  const placed = placedPoints(adjustment)
  const { names, notes } = fitNames(placed.points, {
    spell: (name) => spell(name, writer.language),
    longest: LONGEST_NAME,
    ignoresCase: true,
  })
  // Degrees, the unit of length, millibars, Celsius, north before east, angles to the right.
  const options = `1${settings.lengthUnit === 'm' ? 1 : 2}3111`
  const job = spell(settings.title.trim() || 'Correlata', writer.language).slice(0, WIDTH)
  const records = placed.points.map(({ printed, height }, at) => {
    const figures = [printed.x, printed.y, height].map((metres) =>
      field(metres === undefined ? '' : plainLength(metres, settings)),
    )
    return `08KI${names[at].padStart(WIDTH)}${figures.join('')}${field('')}`
  })
  return {
    content: joinLines([
      `00NM${field('SDR33 V04-04.02')}0000${field(stampOf(now))}${options}`,
      ...(settings.lengthUnit === 'us-ft' ? ['13DU3:US Feet:'] : []),
      `10NM${field(job)}${JOB_OPTIONS}`,
      ...records,
    ]),
    notes: [...placed.notes, ...notes],
  }
}
