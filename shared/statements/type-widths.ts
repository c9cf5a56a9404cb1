const WIDTHS: [characters: string, ems: number][] = [
  ['0123456789+−', 0.575],
  [" \u00a0.,:;′'!|iIjlіІїЇ", 0.29],
  ['″°()-tfr/', 0.38],
  ['MWmwЖШЩМЮФЫжшщюыфм@%—№…', 0.95],
]
const KNOWN = new Map(WIDTHS.flatMap(([characters, ems]) => Array.from(characters, (one) => [one, ems] as const)))

/** In ems, and a little over the truth for Roboto and Arial, so that what is fitted by it does fit. */
export function widthOf(text: string): number {
  let width = 0
  for (const one of text) width += KNOWN.get(one) ?? (one > '\u2e7f' ? 1 : one === one.toLowerCase() ? 0.59 : 0.72)
  return width
}
