import type { Bundle } from '../bundle'
import type { Statement } from '../model'
import { SIZES, footerOf } from '../ooxml/furniture'
import { CODE_OPENING, FONT, oneLine, shortened } from '../ooxml/text'
import type { Page } from '../paper'

const LONGEST_NAME = 31
const LONGEST_FOOTER = 255

/** Excel compares names without case, and keeps "History" for itself. */
export function sheetNames(statements: readonly Statement[]): string[] {
  const taken = new Set(['HISTORY'])
  const copies = new Map<string, number>()
  return statements.map(({ title }, at) => {
    // ExcelJS does not double an apostrophe where it quotes the name, and no name may begin or end with one.
    const legal = oneLine(title.replace(/[*?:/\\[\]]/g, ' ').replace(CODE_OPENING, ' ')).replaceAll("'", '’')
    for (let copy = copies.get(legal) ?? 1; ; copy++) {
      const suffix = copy > 1 ? ` (${copy})` : ''
      const name = shortened(legal || String(at + 1), ({ length }) => length + suffix.length <= LONGEST_NAME) + suffix
      if (taken.has(name.toUpperCase())) continue
      taken.add(name.toUpperCase())
      copies.set(legal, copy + 1)
      return name
    }
  })
}

/** In Excel's codes, which count towards its limit. */
export function footerCodes(bundle: Bundle, page: Page): string {
  // The size comes before the font, or a digit that opens the text would be read as part of it.
  const type = `&${SIZES.footer}&"${FONT},Regular"`
  // Setting the size again parts what would be read as the code of a character.
  const literal = (text: string): string => text.replaceAll('&', '&&').replace(CODE_OPENING, `_&${SIZES.footer}`)
  const counter = literal(bundle.writer.text('statement.sheetOf')).replace('{{page}}', '&P').replace('{{pages}}', '&N')
  const codes = (job: string, stamp: string): string =>
    `&L${type}${job && `${literal(job)}\n`}${literal(stamp)}&R${type}${job && '\n'}${counter}`
  const whole = footerOf(bundle, page)
  const stamp = shortened(whole.stamp, (kept) => codes('…', kept).length <= LONGEST_FOOTER)
  return codes(
    shortened(whole.job, (kept) => codes(kept, stamp).length <= LONGEST_FOOTER),
    stamp,
  )
}
