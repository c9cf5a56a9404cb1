import type { Logo } from '../../fieldbook/printing'
import type { Bundle } from '../bundle'
import { type Page, textWidth } from '../paper'
import { widthOf } from './metrics'
import { DECLARATION, LOCALES, escapeXml, oneLine, shortened } from './text'

/** Type sizes, in points. */
export const SIZES = {
  text: 9,
  small: 8.5,
  correction: 6.5,
  footer: 8,
  title: 13,
  subtitle: 10,
  coverTitle: 22,
  coverText: 12,
}
/** From the bottom of the paper to that of the footer, in millimetres. */
export const FOOTER_MARGIN = 6

export const logoBytes = ({ base64 }: Logo): Uint8Array => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))

/** The least that parts two signatures on a line. */
export const SIGNATURE_GAP = ' '.repeat(4)

/** Each signatory with room to sign, and then the date. */
export function signaturesOf({ signatories, date }: Bundle): string[] {
  return [...signatories.map(([role, name]) => `${role} ${'_'.repeat(14)} ${name}`), date].map(oneLine)
}

/** The bottom margin holds two lines: the job, and under it the stamp beside the sheet's number. */
export function footerOf({ footer }: Bundle, page: Page): Bundle['footer'] {
  const within = (text: string, room: number): string =>
    shortened(oneLine(text), (kept) => widthOf(kept, { size: SIZES.footer }) <= room)
  return { job: within(footer.job, textWidth(page) - 5), stamp: within(footer.stamp, textWidth(page) - 40) }
}

/** Both libraries would name an author of their own, so this part replaces theirs. */
export function propertiesXml({ title, statements, writer }: Bundle): string {
  const name = shortened(oneLine(title || (statements.at(0)?.title ?? '')), ({ length }) => length <= 255)
  return (
    `${DECLARATION}<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"` +
    ` xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>${escapeXml(name)}</dc:title>` +
    `<dc:language>${LOCALES[writer.language]}</dc:language></cp:coreProperties>`
  )
}
