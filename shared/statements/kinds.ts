import { isKnownOnly } from '../analysis/known-only'
import type { Report } from '../analysis/report'
import { accuracyStatement } from './accuracy'
import { angleJournal } from './angle-journal'
import { areasStatement } from './areas'
import { catalogue, hasPositions } from './catalogue'
import { centralStatement } from './central-systems'
import { conditionsStatement } from './conditions'
import { coordinateStatements } from './coordinate-statement'
import { correctionsStatement } from './corrections'
import { counterStatement } from './counter-traverses'
import { excludedStatement } from './excluded'
import { functionsStatement } from './functions'
import { hansenStatements } from './hansen'
import { heightsStatement } from './heights'
import { knownStatement } from './known-points'
import { levellingJournal } from './levelling-journal'
import { levellingLinesStatement } from './levelling-lines'
import type { Layout, Source, Statement } from './model'
import { quadranglesStatement } from './quadrangles'
import { reductionsStatement } from './reductions'
import { reliabilityStatement } from './reliability'
import { schemeStatement } from './scheme/scheme'
import { sideShotsStatement } from './side-shots'
import { sidesStatement } from './sides'
import { summaryStatement } from './summary'
import { titlePage } from './title-page'
import { traversesStatement } from './traverse-characteristics'
import { levelledLines, trigonometricHeights } from './trigonometric-heights'
import { twoGroupsStatement } from './two-groups'

export interface StatementKind {
  make: (source: Source, layout: Layout) => Statement[]
  /** Whether a result has anything for it. */
  applies: (report: Report) => boolean
  /** Whether it is then printed unless the user says otherwise. */
  isUsual: (report: Report) => boolean
}

const always = (): boolean => true
const isPlaced = ({ adjustment }: Report): boolean => adjustment !== null && hasPositions(adjustment)
const never = (): boolean => false

const isAdjusted = ({ adjustment }: Report): boolean => adjustment !== null

/** In the usual order of printing. */
export const STATEMENTS = {
  title: { make: titlePage, applies: always, isUsual: never },
  summary: { make: summaryStatement, applies: isAdjusted, isUsual: never },
  known: {
    make: knownStatement,
    applies: ({ known, adjustment }) =>
      known.length > 0 ||
      Boolean(
        adjustment?.heights.some(({ fixed }) => fixed) || adjustment?.observations.some(({ from, to }) => from === to),
      ),
    isUsual: isKnownOnly,
  },
  journal: { make: angleJournal, applies: ({ records }) => records.stations.length > 0, isUsual: never },
  reductions: {
    make: reductionsStatement,
    applies: ({ records: { lines, grid } }) =>
      grid.length > 0 || lines.some(({ distance, difference }) => (distance ?? difference) !== undefined),
    isUsual: never,
  },
  coordinates: {
    make: coordinateStatements,
    applies: ({ traverses }) => traverses.some(({ ledger }) => ledger),
    isUsual: ({ workings }) => !workings.counter,
  },
  traverses: { make: traversesStatement, applies: ({ traverses }) => traverses.length > 0, isUsual: never },
  counter: { make: counterStatement, applies: ({ workings }) => workings.counter !== null, isUsual: always },
  hansen: { make: hansenStatements, applies: ({ workings }) => workings.hansen.length > 0, isUsual: always },
  quadrangles: {
    make: quadranglesStatement,
    applies: ({ workings }) => workings.quadrangles.length > 0,
    isUsual: always,
  },
  central: { make: centralStatement, applies: ({ workings }) => workings.central.length > 0, isUsual: always },
  conditions: {
    make: conditionsStatement,
    applies: ({ workings }) => workings.conditions !== null,
    // The statements of those two figures hold the conditions already.
    isUsual: ({ settings, workings: { central, quadrangles, conditions } }) =>
      settings.method === 'conditions' &&
      central.length + quadrangles.length === 0 &&
      Boolean(conditions?.conditions.length),
  },
  'two-groups': {
    make: twoGroupsStatement,
    applies: ({ workings }) => Boolean(workings.conditions?.twoGroups),
    isUsual: never,
  },
  functions: {
    make: functionsStatement,
    applies: ({ workings, adjustment }) => workings.functions.length > 0 || Boolean(adjustment?.sides.at(0)?.isAsked),
    isUsual: always,
  },
  'levelling-journal': {
    make: levellingJournal,
    applies: ({ records }) => records.pages.some(({ setUps }) => setUps.length > 0),
    isUsual: never,
  },
  levelling: { make: levellingLinesStatement, applies: ({ levelling }) => levelling.length > 0, isUsual: always },
  trigonometric: { make: trigonometricHeights, applies: (report) => levelledLines(report).length > 0, isUsual: never },
  excluded: { make: excludedStatement, applies: ({ records }) => records.excluded.length > 0, isUsual: always },
  corrections: { make: correctionsStatement, applies: isAdjusted, isUsual: never },
  reliability: {
    make: reliabilityStatement,
    applies: ({ adjustment }) => adjustment?.observations.at(0)?.redundancy !== undefined,
    isUsual: never,
  },
  accuracy: { make: accuracyStatement, applies: isPlaced, isUsual: never },
  sides: { make: sidesStatement, applies: ({ adjustment }) => Boolean(adjustment?.sides.length), isUsual: never },
  heights: {
    make: heightsStatement,
    applies: ({ adjustment }) => adjustment?.heights.some(({ fixed }) => !fixed) ?? false,
    isUsual: always,
  },
  'side-shots': {
    make: sideShotsStatement,
    applies: ({ adjustment }) => adjustment?.points.some(({ isSideShot }) => isSideShot) ?? false,
    isUsual: never,
  },
  catalogue: { make: catalogue, applies: isPlaced, isUsual: always },
  areas: { make: areasStatement, applies: ({ parcels }) => parcels.length > 0, isUsual: always },
  scheme: { make: schemeStatement, applies: (report) => isPlaced(report) || isKnownOnly(report), isUsual: never },
} satisfies Record<string, StatementKind>

export type StatementId = keyof typeof STATEMENTS
export const STATEMENT_IDS = Object.keys(STATEMENTS) as StatementId[]

export function appliesTo(report: Report, id: StatementId): boolean {
  return (isAdjusted(report) || isKnownOnly(report)) && STATEMENTS[id].applies(report)
}

export function usualStatements(report: Report): StatementId[] {
  return STATEMENT_IDS.filter((id) => appliesTo(report, id) && STATEMENTS[id].isUsual(report))
}
