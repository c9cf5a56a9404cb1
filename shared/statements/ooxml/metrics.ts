/** Millimetres in a typographic point. */
export const POINT = 25.4 / 72

export interface Type {
  /** In points. */
  size: number
  isBold?: boolean
}

/** Arial's characters by their width, in eighteenths of the type size and rounded up. */
const REGULAR = {
  4: "'ijlі′’",
  5: ' !,./:;I[\\]ft|ІЇї',
  6: '()-`r{}·²',
  7: '"*г″',
  8: 'кґ°',
  9: 'J^cksvxyzзстухҐ',
  10: '#$0123456789?L_abdeghnopquГавенопрчьэяёє±–«»√',
  11: '+<=>FTZ~ЗКТбдийлц×−αβρ',
  12: '&ABEKPSVXYАБВЕЛРУХЧЬжъЁΔΣσ',
  13: 'CDHNRUwДИЙНПСЭЯмыЄ',
  14: 'GOQОФЦю',
  15: 'MmМЪфшщ',
  16: '%Ы',
  17: 'WЖШЩ',
  18: '…',
  19: '@Ю',
  20: '№',
}
const BOLD = {
  5: " ',./I\\ijl|ІіЇ′’",
  6: '!()-:;[]`ftї·²',
  7: '*r{}',
  8: 'гґ°',
  9: '"zзктҐ″',
  10: '#$0123456789J_aceksvxyаесухэёє±–«»√',
  11: '+<=>?FLTZ^bdghnopqu~ГКТнопрчя×−Σβ',
  12: 'EPSVXYЕЗРУХбвдийлцьЁαρ',
  13: '&ABCDHKNRUАБВДИЙЛНПСЧЬЭЯжЄΔσ',
  14: 'GOQwОЦмъ',
  15: 'MМш',
  16: '%mФЪфщыю',
  17: 'WЖ',
  18: '@Ы…',
  19: 'ШЩЮ',
  21: '№',
}
const EM = 18

const [regular, bold] = [REGULAR, BOLD].map(
  (classes) =>
    new Map(
      Object.entries(classes).flatMap(([width, characters]) =>
        Array.from(`${characters}${characters.includes(' ') ? '\u00a0' : ''}`, (one) => [one, Number(width)] as const),
      ),
    ),
)

/** In millimetres, were the text on one line. A character that is not listed counts as a wide one. */
export function widthOf(text: string, { size, isBold }: Type): number {
  const widths = isBold ? bold : regular
  let width = 0
  for (const character of text) width += widths.get(character) ?? EM
  return (width / EM) * size * POINT
}

/** The lines that a text takes in a given width. They keep their spaces and breaks, so they join into the text. */
export function wrapped(text: string, room: number, type: Type): string[] {
  if (!text.includes('\n') && widthOf(text, type) <= room) return [text]
  const lines = ['']
  let used = 0
  for (const word of text.split(/(?<=[ \n])/)) {
    const isTooLong = widthOf(word.trimEnd(), type) > room
    ;(isTooLong ? Array.from(word) : [word]).forEach((piece, at) => {
      if (used > 0 && ((isTooLong && at === 0) || used + widthOf(piece.trimEnd(), type) > room)) {
        lines.push('')
        used = 0
      }
      lines[lines.length - 1] += piece
      used += widthOf(piece, type)
    })
    if (word.endsWith('\n')) {
      lines.push('')
      used = 0
    }
  }
  return lines
}

/** Puts phrases side by side for as long as they fit, and never parts one. */
export function packed(phrases: readonly string[], gap: string, room: number, type: Type): string[][] {
  const lines: string[][] = []
  for (const phrase of phrases) {
    const last = lines.at(-1)
    if (last && widthOf([...last, phrase].join(gap), type) <= room) last.push(phrase)
    else lines.push([phrase])
  }
  return lines
}
