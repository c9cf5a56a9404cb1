import type { Report } from '../../shared/analysis/report'
import type { Language } from '../../shared/language/message'
import { bundleOf } from '../../shared/statements/bundle'
import { bundleHtml } from '../../shared/statements/html'
import type { StatementId } from '../../shared/statements/kinds'
import { FONT_FACES } from './fonts'
import type { Printout } from './platform'

export function printoutOf(report: Report, statements: readonly StatementId[], language: Language): Printout {
  const bundle = bundleOf(report, statements, language, new Date())
  return { html: bundleHtml(bundle, FONT_FACES), landscape: bundle.statements.every(({ landscape }) => landscape) }
}
