import { SaxesParser } from 'saxes'
import { refuseLine } from './imported'

export const DEEPEST = 32

export interface Element {
  name: string
  attributes: Partial<Record<string, string>>
  line: number
  parent: Element | null
}

export interface XmlVisitor {
  open(element: Element): void
  close(element: Element, text: string): void
}

/** Streams through a document. Entities that it defines are not expanded, and nothing outside it is read. */
export function readXml(text: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser()
  const open: Element[] = []
  let content = ''
  parser.on('error', (error) =>
    refuseLine(parser.line, 'file.badXml', { detail: error.message.replace(/^[\d:]+\s*|\.$/g, '') }),
  )
  parser.on('opentag', ({ name, attributes }) => {
    const element = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      line: parser.line,
      parent: open.at(-1) ?? null,
    }
    if (open.push(element) > DEEPEST) refuseLine(parser.line, 'file.tooDeep', { limit: DEEPEST })
    content = ''
    visitor.open(element)
  })
  parser.on('text', (piece) => (content += piece))
  parser.on('cdata', (piece) => (content += piece))
  parser.on('closetag', () => {
    const element = open.pop()
    if (element) visitor.close(element, content)
    content = ''
  })
  // XML allows nothing before its declaration, but editors add blank lines. They go after it, to keep the line numbers.
  parser.write(text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1')).close()
}
