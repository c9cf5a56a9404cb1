import type { IParagraphStyleOptions, IStylesOptions } from 'docx'
import type { Language } from '../../language/message'
import { PADDING } from '../ooxml/columns'
import { SIZES } from '../ooxml/furniture'
import { FONT, LOCALES } from '../ooxml/text'

/** Word's unit of length, a twentieth of a point. */
export const twips = (millimetres: number): number => Math.round((millimetres * 1440) / 25.4)

export const RULE = { style: 'single', size: 4, color: '000000' } as const

type Look = Pick<IParagraphStyleOptions, 'paragraph' | 'run'>

// The cells have no margins of their own, so that a rule inside one reaches its sides. Text keeps its distance
// only from the side that it is set to, which leaves room for the lines and for a substitute font.
const indent = { left: twips(PADDING / 3), right: twips(PADDING / 3) }
const [fromLeft, fromRight] = [{ left: twips(PADDING) }, { right: twips(PADDING) }]
const exactly = (points: number) => ({ line: 20 * points, lineRule: 'exact' }) as const
const sized = (points: number, bold = false): Look['run'] => ({ size: 2 * points, bold })

const LOOKS = {
  Organisation: {
    run: { bold: true },
    paragraph: { keepNext: true, spacing: { after: twips(2) }, border: { bottom: { ...RULE, size: 6, space: 2 } } },
  },
  Subtitle: { run: sized(SIZES.subtitle), paragraph: { alignment: 'center', keepNext: true } },
  Particulars: { paragraph: { keepNext: true, spacing: { before: twips(2), after: twips(2) } } },
  CoverText: { run: sized(SIZES.coverText), paragraph: { alignment: 'center', spacing: { after: twips(2.5) } } },
  TableHeading: { run: sized(SIZES.small), paragraph: { alignment: 'center', indent, keepNext: true } },
  TableLeft: { paragraph: { indent: fromLeft } },
  TableCentre: { paragraph: { alignment: 'center', indent } },
  TableRight: { paragraph: { alignment: 'right', indent: fromRight } },
  Correction: {
    run: sized(SIZES.correction),
    paragraph: { alignment: 'right', indent: fromRight, spacing: exactly(6) },
  },
  TableRule: { run: sized(2), paragraph: { spacing: exactly(5), border: { top: { ...RULE, size: 2, space: 0 } } } },
  Workings: { paragraph: { spacing: { after: twips(0.6) } } },
  Remark: { run: sized(SIZES.small), paragraph: { spacing: { after: twips(0.6) } } },
  Signatures: { paragraph: { keepLines: true, spacing: { before: twips(7) } } },
  Gap: { run: sized(2), paragraph: { spacing: exactly(6) } },
  Footer: { run: sized(SIZES.footer) },
} satisfies Record<string, Look>

export type StyleId = keyof typeof LOOKS | 'Title' | 'Heading1' | 'Heading2'

export function stylesOf(language: Language): IStylesOptions {
  const heading = (points: number): Look['run'] => ({ ...sized(points, true), color: '000000' })
  return {
    default: {
      document: { run: { font: FONT, size: 2 * SIZES.text, language: { value: LOCALES[language] } } },
      title: { run: heading(SIZES.coverTitle), paragraph: { alignment: 'center', spacing: { after: twips(5) } } },
      heading1: { run: heading(SIZES.title), paragraph: { alignment: 'center', keepNext: true, outlineLevel: 0 } },
      heading2: {
        run: heading(SIZES.subtitle),
        paragraph: { keepNext: true, outlineLevel: 1, spacing: { before: twips(3.5), after: twips(1.5) } },
      },
    },
    paragraphStyles: Object.entries(LOOKS).map(([id, look]) => ({
      id,
      name: id.replace(/(?<=.)[A-Z]/g, ' $&'),
      basedOn: 'Normal',
      ...look,
    })),
  }
}
