import type { Bundle } from '../bundle'
import { CellWriter } from './cells'
import { finished } from './finish'
import { sheetNames } from './names'
import { type Additions, writeWorksheet } from './worksheet'
import { writtenParts } from './writer'

/** An Excel workbook with a worksheet for each statement. */
export async function bundleXlsx(bundle: Bundle): Promise<Uint8Array> {
  const [names, cells] = [sheetNames(bundle.statements), new CellWriter()]
  const sheets: Additions[] = []
  const files = await writtenParts((workbook) => {
    // Each sheet's view refers to one of the workbook, which ExcelJS writes only if it is given one.
    workbook.views = [{ x: 0, y: 0, width: 24_000, height: 14_000, firstSheet: 0, activeTab: 0, visibility: 'visible' }]
    bundle.statements.forEach((statement, at) =>
      sheets.push(writeWorksheet(workbook, names[at], statement, bundle, cells)),
    )
  })
  return finished(files, sheets, bundle)
}
