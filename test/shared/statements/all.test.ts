import { expect, test } from 'vitest'
import { EXAMPLE_IDS } from '../../../shared/api'
import { METHODS } from '../../../shared/fieldbook/settings'
import { bundleOf } from '../../../shared/statements/bundle'
import { bundleHtml } from '../../../shared/statements/html/page'
import { STATEMENTS, STATEMENT_IDS } from '../../../shared/statements/kinds'
import { exampleReport } from '../../support/methods'
import { seeds } from '../../support/simulate'

test.each(EXAMPLE_IDS)('every statement of %s is whole, by every method that applies', (example) => {
  for (const report of METHODS.map((method) => exampleReport(example, { method })).filter(
    ({ adjustment }) => adjustment,
  )) {
    const bundle = bundleOf(
      report,
      STATEMENT_IDS.filter((id) => STATEMENTS[id].applies(report)),
      'uk',
      new Date(0),
    )
    for (const table of bundle.statements.flatMap(({ blocks }) => blocks.filter(({ type }) => type === 'table'))) {
      for (const row of seeds(table.rowCount)) expect(table.row(row).cells).toHaveLength(table.columns.length)
    }
    const html = bundleHtml(bundle, '')
    expect(html).not.toMatch(/NaN|undefined|—\sмм|Infinity|\{\{|−0,0+(?!\d)/)
    const isPlane = !['levelling-network', 'levelling-journal', 'spatial-network'].includes(example)
    if (isPlane && ['least-squares', 'conditions'].includes(report.settings.method))
      expect(html).toContain('щонайбільше на 0,000 мм')
  }
})
