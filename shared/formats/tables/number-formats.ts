import { type Message, message } from '../../language/message'

export interface Shown {
  text: string
  fault?: Message
}

/** The formats that a workbook names by number alone, as far as they change what a cell means. */
export function builtInFormat(id: number): string {
  if (id === 2 || id === 4) return '0.00'
  if (id === 45 || id === 47) return 'mm:ss'
  if ((id >= 18 && id <= 21) || id === 46) return 'h:mm:ss'
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'yyyy-mm-dd' : ''
}

/** Fifteen digits are all that a spreadsheet keeps; the rest is noise, as in 101.10299999999999. */
export function plainNumber(value: number): string {
  const rounded = Number(value.toPrecision(15))
  return Math.abs(rounded) < 1e-6 ? rounded.toFixed(12).replace(/\.?0+$/, '') : String(rounded)
}

const two = (part: number): string => (part < 10 ? '0' : '') + plainNumber(part)

/** 101:10:30 typed into a cell is kept as so many hours, counted in days. */
function asTime(days: number): string {
  const steps = Math.round(Math.abs(days) * 86_400_000)
  const [hours, minutes] = [Math.floor(steps / 3_600_000), Math.floor(steps / 60_000) % 60]
  return `${days < 0 ? '-' : ''}${hours}:${two(minutes)}:${two((steps % 60_000) / 1000)}`
}

export const asDate = (text: string): Shown => ({ text, fault: message('table.date', { text }) })

function dateOf(days: number): Shown {
  const date = new Date(Date.UTC(1899, 11, 30) + days * 86_400_000)
  return asDate(Number.isNaN(date.getTime()) ? plainNumber(days) : date.toISOString().slice(0, 10))
}

/** Writes numbers as the surveyor sees them under a format, but never with fewer digits than the cell holds. */
export function formatterOf(format: string): (value: number) => Shown {
  const [section] = format.slice(0, 255).split(';')
  const code = section.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '').toLowerCase()
  if (/[dy]/.test(code) || /^[^hs0#]*m[^hs0#]*$/.test(code)) return dateOf
  if (code.includes('h')) return (value) => ({ text: asTime(value) })
  // Under six hours, minutes and seconds may as well have been typed as degrees and minutes.
  if (/m.*s/.test(code)) return (value) => (value >= 0.25 ? { text: asTime(value) } : asDate(asTime(value)))
  if (/[0#]\W*[°º]\W*00\W*['′]\W*00/.test(section))
    return (value) => {
      const [whole, fraction = ''] = plainNumber(Math.abs(value)).split('.')
      const digits = whole.padStart(5, '0').replace(/(\d\d)(\d\d)$/, ' $1 $2')
      return { text: `${value < 0 ? '-' : ''}${digits}${fraction && '.'}${fraction}` }
    }
  const width = /^0+$/.test(code) ? code.length : 0
  const decimals = /^[#,0]*\.(0+)$/.exec(code)?.[1].length ?? 0
  return (value) => {
    const text = plainNumber(value)
    if (/^\d+$/.test(text)) return { text: text.padStart(width, '0') }
    return { text: /\.\d+$/.test(text) ? text.padEnd(text.indexOf('.') + 1 + decimals, '0') : text }
  }
}
