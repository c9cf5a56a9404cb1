import { DEEPEST, type Element, type XmlVisitor } from './xml'

const DECLARATION =
  /^<\?xml[ \t]+version=(["'])1\.0\1([ \t]+encoding=(["'])[A-Za-z][\w.-]*\3)?([ \t]+standalone=(["'])(yes|no)\5)?[ \t]*\?>/
/** Entities, and characters that XML forbids or rewrites. */
const UNUSUAL = /[^\t\n\r -%'-\ud7ff\ue000-\ufffd]|\r(?!\n)|]]>/
const [TAB, NEWLINE, RETURN, SPACE, BANG, QUOTE, APOSTROPHE, SLASH, LESS, EQUALS, GREATER] = Array.from(
  '\t\n\r !"\'/<=>',
  (character) => character.charCodeAt(0),
)

const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122
/** Also digits, a colon, a hyphen, a point and an underscore. */
const isInName = (code: number): boolean =>
  isLetter(code) || (code >= 45 && code <= 58 && code !== SLASH) || code === 95

/** Each method returns false or null at the first thing that is not plain. */
class Scanner {
  private at = 0
  private line = 1
  private open: Element | null = null
  private hasRoot = false
  private content = ''
  private readonly openNames: string[] = []
  /** The names met so far, by a hash. The same string again is far quicker as a key than an equal one. */
  private readonly names = new Array<string>(256).fill('')

  constructor(
    private readonly text: string,
    private readonly visitor: XmlVisitor,
  ) {}

  readAll(): boolean {
    this.at = DECLARATION.exec(this.text)?.[0].length ?? 0
    while (this.at < this.text.length) if (!this.readNext()) return false
    return this.hasRoot && !this.open
  }

  private readNext(): boolean {
    const { text } = this
    const start = this.at
    this.skipGap()
    if (this.at === text.length) return true
    if (text.charCodeAt(this.at) !== LESS && !(this.open && this.skipTo(text.indexOf('<', this.at)))) return false
    const next = text.charCodeAt(this.at + 1)
    if (next === SLASH || next === BANG) this.content += text.slice(start, this.at)
    return next === SLASH ? this.readClosing() : next === BANG ? this.skipComment() : this.readOpening()
  }

  private readOpening(): boolean {
    const { text } = this
    this.at++
    const name = this.readName()
    if (!name || this.openNames.length === DEEPEST || (this.hasRoot && !this.open)) return false
    const attributes: Element['attributes'] = {}
    while (this.skipGap() && isLetter(text.charCodeAt(this.at))) {
      const attribute = this.readName()
      const value = this.readValue()
      if (value === null || attributes[attribute] !== undefined) return false
      attributes[attribute] = value
    }
    const isEmpty = text.charCodeAt(this.at) === SLASH
    if (isEmpty) this.at++
    if (text.charCodeAt(this.at++) !== GREATER) return false
    const element = { name: name.slice(name.indexOf(':') + 1), attributes, line: this.line, parent: this.open }
    this.hasRoot = true
    this.content = ''
    this.visitor.open(element)
    if (isEmpty) this.visitor.close(element, '')
    else {
      this.open = element
      this.openNames.push(name)
    }
    return true
  }

  private readClosing(): boolean {
    const { open, content } = this
    this.at += 2
    if (!open || this.readName() !== this.openNames.pop()) return false
    this.skipGap()
    if (this.text.charCodeAt(this.at++) !== GREATER) return false
    this.open = open.parent
    this.content = ''
    this.visitor.close(open, content.replaceAll('\r', ''))
    return true
  }

  private skipComment(): boolean {
    const end = this.text.indexOf('--', this.at + 4)
    return this.text.startsWith('<!--', this.at) && end >= 0 && this.text[end + 2] === '>' && this.skipTo(end + 3)
  }

  /** Empty where no name starts. */
  private readName(): string {
    const { text, at: start } = this
    if (!isLetter(text.charCodeAt(start))) return ''
    let [end, hash] = [start, 0]
    for (let code = text.charCodeAt(end); isInName(code); code = text.charCodeAt(++end)) hash = (31 * hash + code) & 255
    this.at = end
    const known = this.names[hash]
    let isKnown = known.length === end - start
    for (let at = 0; isKnown && at < known.length; at++) isKnown = known.charCodeAt(at) === text.charCodeAt(start + at)
    return isKnown ? known : (this.names[hash] = text.slice(start, end))
  }

  private readValue(): string | null {
    const { text } = this
    const quote = text.charCodeAt(this.at + 1)
    if (text.charCodeAt(this.at) !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) return null
    const start = this.at + 2
    let end = start
    for (let code = text.charCodeAt(end); code !== quote; code = text.charCodeAt(++end))
      if (!(code >= SPACE) || code === LESS) return null
    this.at = end + 1
    return text.slice(start, end)
  }

  /** Whether there was any. */
  private skipGap(): boolean {
    const start = this.at
    for (; this.at < this.text.length; this.at++) {
      const code = this.text.charCodeAt(this.at)
      if (code === NEWLINE) this.line++
      else if (code !== SPACE && code !== TAB && code !== RETURN) break
    }
    return this.at > start
  }

  private skipTo(end: number): boolean {
    for (; this.at < end; this.at++) if (this.text.charCodeAt(this.at) === NEWLINE) this.line++
    return end >= 0
  }
}

/**
 * As `readXml`, and several times quicker, for a document of nothing but tags, text and comments. At anything else, and
 * at any fault, it gives up and returns false. `readXml` must then start again, with a new visitor.
 */
export function readPlainXml(text: string, visitor: XmlVisitor): boolean {
  return !UNUSUAL.test(text) && new Scanner(text, visitor).readAll()
}
