import { isKnownOnly, resultOf } from '../../shared/analysis/known-only'
import type { Report } from '../../shared/analysis/report'
import type { ResultFormat } from '../../shared/formats/results/formats'
import type { Language, Message } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'

export interface Written {
  content: Uint8Array
  notes: Message[]
}

export async function dataFileOf(report: Report, format: ResultFormat, language: Language): Promise<Written> {
  const { writeResult } = await import('../../shared/formats/results/write')
  // That nothing was adjusted is no fault in a list of known points.
  const verdict =
    isKnownOnly(report) && report.problems.length === 0
      ? { ...report.verdict, level: 'passed' as const }
      : report.verdict
  const whole = { ...report, adjustment: resultOf(report), verdict }
  return writeResult(format, whole, new Writer(language, report.settings), new Date())
}
