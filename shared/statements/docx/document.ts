import { Document, type ISectionOptions, Packer, Paragraph } from 'docx'
import { strFromU8, unzipSync } from 'fflate'
import type { Bundle } from '../bundle'
import type { Block, PrintedStatement } from '../model'
import { type Part, archiveOf } from '../ooxml/archive'
import { FOOTER_MARGIN, propertiesXml } from '../ooxml/furniture'
import { shownBlocks } from '../ooxml/rows'
import { type Page, pageOf } from '../paper'
import { drawingXml } from './drawing'
import { headOf, pageFooter, paragraphOf, signatureLines } from './paragraphs'
import { stylesOf, twips } from './styles'
import { tableXml, workingsXml } from './table'

const BODY = 'word/document.xml'
const STAND_IN = /<w:p><w:pPr><w:pStyle w:val="StandIn(\d+)"\/><\/w:pPr><\/w:p>/

/** Markup that is written past the library. A paragraph stands in for it until the library has done. */
class Insertions {
  private readonly parts: Part[] = []
  private lastId: number

  /** The library numbers its own pictures from 1. */
  constructor(pictures: number) {
    this.lastId = pictures
  }

  readonly nextId = (): number => ++this.lastId

  standIn(part: Part): Paragraph {
    return new Paragraph({ style: `StandIn${this.parts.push(part) - 1}` })
  }

  *into(body: string): Part {
    for (const [at, piece] of body.split(STAND_IN).entries()) yield* at % 2 === 0 ? [piece] : this.parts[Number(piece)]
  }
}

function paragraphsOf(block: Block, page: Page, keepsWithNext: boolean, insertions: Insertions): Paragraph[] {
  switch (block.type) {
    case 'table':
      return [
        ...(block.title ? [paragraphOf(block.title, 'Heading2')] : []),
        insertions.standIn(tableXml(block, page, keepsWithNext)),
      ]
    case 'workings':
      return [insertions.standIn([workingsXml(block, page, keepsWithNext)])]
    case 'drawing':
      return [insertions.standIn(drawingXml(block, keepsWithNext, insertions.nextId))]
    case 'remarks':
      return block.lines.map((line, at, { length }) =>
        paragraphOf(line, 'Remark', { keepNext: at + 1 < length || keepsWithNext }),
      )
  }
}

function sectionOf(statement: PrintedStatement, bundle: Bundle, insertions: Insertions): ISectionOptions {
  const page = pageOf(statement)
  const blocks = shownBlocks(statement.blocks).flatMap(({ block, keepsWithNext }, at) => [
    // Word would join two tables that nothing parts.
    ...(at > 0 && !(block.type === 'table' && block.title) ? [paragraphOf('', 'Gap', { keepNext: true })] : []),
    ...paragraphsOf(block, page, keepsWithNext, insertions),
  ])
  const [top, right, bottom, left] = [page.top, page.right, page.bottom, page.left].map(twips)
  // The library turns the sheet itself.
  const [width, height] = [page.width, page.height].map(twips).sort((one, other) => one - other)
  return {
    properties: {
      page: {
        size: { width, height, orientation: statement.landscape ? 'landscape' : 'portrait' },
        margin: { top, right, bottom, left, header: twips(FOOTER_MARGIN), footer: twips(FOOTER_MARGIN) },
      },
    },
    footers: { default: pageFooter(bundle, page) },
    children: [...headOf(statement, bundle, page), ...blocks, ...signatureLines(bundle, page)],
  }
}

/** A Word document with a section for each statement. */
export async function bundleDocx(bundle: Bundle): Promise<Uint8Array> {
  const insertions = new Insertions(bundle.statements.length)
  const file = new Document({
    styles: stylesOf(bundle.writer.language),
    sections: bundle.statements.map((statement) => sectionOf(statement, bundle, insertions)),
  })
  const files = unzipSync(await Packer.pack(file, 'uint8array'))
  const parts = new Map(Object.entries(files).map(([path, bytes]): [string, Part] => [path, [bytes]]))
  parts.set(BODY, insertions.into(strFromU8(files[BODY])))
  parts.set('docProps/core.xml', [propertiesXml(bundle)])
  return archiveOf(parts)
}
