export const FONT = 'Arial'
export const LOCALES = { en: 'en-GB', ru: 'ru-RU', uk: 'uk-UA' } as const
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'

/** XML has no way to write most control characters. A mark stands for each, so that two names do not become one. */
export function legible(text: string): string {
  return text
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
}

export const oneLine = (text: string): string => legible(text).replace(/\s+/g, ' ').trim()

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** Office reads _x0041_ as the letter A, and LibreOffice shorter codes too. This finds the underscore that opens one. */
export const CODE_OPENING = /_(?=x[\da-f]{1,4}_)/gi

/** Cuts between characters, with an ellipsis, until the text fits. */
export function shortened(text: string, fits: (text: string) => boolean): string {
  if (fits(text)) return text
  let kept = ''
  for (const character of text) {
    if (!fits(`${kept}${character}…`)) break
    kept += character
  }
  return `${kept.trimEnd()}…`
}
