import { version } from '../../package.json'
import type { Report } from '../../shared/analysis/report'
import { refuse } from '../../shared/language/message'
import { type Bundle, bundleOf } from '../../shared/statements/bundle'
import { bundleHtml } from '../../shared/statements/html/page'
import { type Block, remarks } from '../../shared/statements/model'
import type { DocumentFormat, Order } from '../../shared/statements/order'
import { FONT_FACES } from './fonts'
import type { Printout } from './platform'

/** A browser or a word processor lays out this many rows of tables in bearable time. */
const MOST_ROWS = { preview: 5000, paper: 60_000 }
const PREVIEW_ROWS = 200
const SHAPES_IN_ROW = 10

/** A result, with the fingerprint of the data that it came from. */
export interface Stamped {
  report: Report
  fingerprint: string
}

function stampedBundle({ report, fingerprint }: Stamped, { statements, language, paper, layouts }: Order): Bundle {
  return bundleOf(report, statements, language, new Date(), { paper, layouts, origin: { version, fingerprint } })
}

export function rowsIn(blocks: readonly Block[]): number {
  const rowsOf = (block: Block): number =>
    block.type === 'table' ? block.rowCount : block.type === 'drawing' ? block.shapes.length / SHAPES_IN_ROW : 0
  return Math.round(blocks.reduce((total, block) => total + rowsOf(block), 0))
}

const lengthOf = ({ statements }: Bundle): number => rowsIn(statements.flatMap(({ blocks }) => blocks))

function forPaper(bundle: Bundle): Bundle {
  const count = lengthOf(bundle)
  return count > MOST_ROWS.paper ? refuse('statement.tooLong', { count, limit: MOST_ROWS.paper }) : bundle
}

function shortened(bundle: Bundle): Bundle {
  const { writer } = bundle
  const shorten = (block: Block): Block[] => {
    if (block.type === 'drawing' && rowsIn([block]) > MOST_ROWS.preview)
      return [remarks(writer.text('scheme.tooDense'))]
    if (block.type !== 'table' || block.rowCount <= PREVIEW_ROWS) return [block]
    return [
      { ...block, rowCount: PREVIEW_ROWS },
      remarks(writer.text('results.moreRows', { count: block.rowCount - PREVIEW_ROWS })),
    ]
  }
  let rows = 0
  const fits = (blocks: readonly Block[]): boolean => (rows += rowsIn(blocks)) <= 2 * MOST_ROWS.preview
  const statements = bundle.statements
    .map((statement) => ({ ...statement, blocks: statement.blocks.flatMap(shorten).filter((block) => fits([block])) }))
    .filter(({ blocks }) => blocks.length > 0)
  return { ...bundle, statements }
}

export function printoutOf(stamped: Stamped, order: Order, purpose: keyof typeof MOST_ROWS): Printout {
  const bundle = stampedBundle(stamped, order)
  const isPartial = purpose === 'preview' && lengthOf(bundle) > MOST_ROWS.preview
  return {
    html: bundleHtml(isPartial ? shortened(bundle) : forPaper(bundle), FONT_FACES),
    paper: bundle.statements[0].paper,
    landscape: bundle.statements.every(({ landscape }) => landscape),
    isPartial,
    fingerprint: stamped.fingerprint,
  }
}

/** Every format but PDF, which takes a browser. The two libraries are large, and are loaded only when wanted. */
export async function documentOf(
  stamped: Stamped,
  order: Order,
  format: Exclude<DocumentFormat, 'pdf'>,
): Promise<Uint8Array> {
  const bundle = stampedBundle(stamped, order)
  switch (format) {
    case 'html':
      return Buffer.from(bundleHtml(bundle, FONT_FACES))
    case 'xlsx':
      return (await import('../../shared/statements/xlsx/workbook')).bundleXlsx(bundle)
    case 'docx':
      return (await import('../../shared/statements/docx/document')).bundleDocx(forPaper(bundle))
  }
}
