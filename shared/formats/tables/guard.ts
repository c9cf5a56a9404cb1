// How the name of a point is kept from what a spreadsheet would make of it, and how it is taken back.

/** The signs that open a formula, in either width; those that open a comment; and the quotation mark. */
const UNSAFE = /^'*([-=+@＝＋－＠−–—#%;"]|\/\/)/

const MONTHS = [
  'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?',
  '(янв(ар)?|фев(р|рал)?|мар(та?)?|апр(ел)?|ма[йя]|ию[нл]|авг(уста?)?|сен(т|тябр)?|окт(ябр)?|ноя(б|бр)?|дек(абр)?)[ья]?',
  '(січ|бер(ез)?|кві(т)?|тра(в)?|чер(в)?|лип|сер(п)?|вер(ес)?|жов(т)?|гру(д)?)(ень|ня)?|лют(ий|ого)?|лис(т|топада?)?',
].join('|')
/** The words that may stand in a date, a time, a power of ten or a sum of money. */
const NUMERIC_WORD = new RegExp(`^(${MONTHS}|[ap]m|руб|грн)$`, 'i')
const NUMERIC_LETTER = /(?<=\d)e(?=[-+]?\d)|(?<=\d )[ap]$|(?<=\d ?)[рг]\.$/gi
const TRUTH = /^(true|false|истина|ложь|істина|хибність)$/i
/** A longer one is shown as a power of ten. */
const WHOLE_NUMBER = /^(0|[1-9]\d{0,10})$/

function isTakenForValue(name: string): boolean {
  if (!/\d/.test(name)) return TRUTH.test(name)
  const rest = name.replace(NUMERIC_LETTER, '').replace(/\p{L}+/gu, (word) => (NUMERIC_WORD.test(word) ? '' : word))
  return !WHOLE_NUMBER.test(name) && /^[-+\d\s.,:/%()\p{Sc}]+$/u.test(rest)
}

/**
 * A name that would run as a formula follows an apostrophe, which still guards it after the table is saved again.
 * One that would only turn into a number or a date is written ="007", which a spreadsheet shows unchanged.
 */
export function guardName(name: string): string {
  if (UNSAFE.test(name)) return `'${name}`
  return isTakenForValue(name) ? `="${name}"` : name
}

export const hasApostrophe = (cell: string): boolean => cell.startsWith("'") && UNSAFE.test(cell)

export const withoutApostrophe = (cell: string): string => (hasApostrophe(cell) ? cell.slice(1) : cell)
