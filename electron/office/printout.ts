import type { Report } from '../../shared/analysis/report'
import { type Language, refuse } from '../../shared/language/message'
import { bundleOf } from '../../shared/statements/bundle'
import { bundleHtml } from '../../shared/statements/html'
import type { StatementId } from '../../shared/statements/kinds'
import { type Block, remarks } from '../../shared/statements/model'
import { FONT_FACES } from './fonts'
import type { Printout } from './platform'

/** A browser lays out this many rows of tables in bearable time. */
const MOST_ROWS = { preview: 5000, paper: 60_000, file: Infinity }
const PREVIEW_ROWS = 200

export function printoutOf(
  report: Report,
  statements: readonly StatementId[],
  language: Language,
  purpose: keyof typeof MOST_ROWS,
): Printout {
  const bundle = bundleOf(report, statements, language, new Date())
  const count = bundle.statements
    .flatMap(({ blocks }) => blocks)
    .reduce((total, block) => total + (block.type === 'table' ? block.rowCount : 0), 0)
  const isPartial = count > MOST_ROWS[purpose]
  if (isPartial && purpose === 'paper') refuse('statement.tooLong', { count, limit: MOST_ROWS.paper })
  const shortened = (block: Block): Block[] =>
    block.type === 'table' && block.rowCount > PREVIEW_ROWS
      ? [
          { ...block, rowCount: PREVIEW_ROWS },
          remarks(bundle.writer.text('results.moreRows', { count: block.rowCount - PREVIEW_ROWS })),
        ]
      : [block]
  const shown = isPartial
    ? bundle.statements.map((statement) => ({ ...statement, blocks: statement.blocks.flatMap(shortened) }))
    : bundle.statements
  return {
    html: bundleHtml({ ...bundle, statements: shown }, FONT_FACES),
    landscape: shown.every(({ landscape }) => landscape),
    isPartial,
  }
}
