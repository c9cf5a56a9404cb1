import { type LevelPage, type LevelSetUp, pageSums } from '../reduction/records'
import { type Block, type Source, type Statement, type TableRow, centre, left, right, tableOf } from './model'

type Figure = (metres: number | undefined, options?: { signed?: boolean; isMean?: boolean }) => string

/** Readings are in millimetres, or in feet, with as many decimals as any of them has. A mean of two takes one more. */
function figureOf(pages: readonly LevelPage[], { report, writer }: Source): Figure {
  const unit = report.settings.lengthUnit === 'm' ? 0.001 : writer.unitLength
  const setUps = pages.flatMap((page) => page.setUps)
  const readings = setUps.flatMap(({ back, fore, intermediates }) =>
    [back, fore ?? back, ...intermediates].flatMap((one) => one.readings),
  )
  const isExact = (count: number): boolean =>
    readings.every((one) => !(Math.abs((one / unit) * 10 ** count - Math.round((one / unit) * 10 ** count)) > 1e-4))
  const decimals = [0, 1, 2, 3].find(isExact) ?? 4
  const more = Number(setUps.some(({ differences }) => differences.length > 1))
  return (metres, { signed = false, isMean = false } = {}) =>
    metres === undefined ? '' : writer.number(metres / unit, decimals + (isMean ? more : 0), signed)
}

function setUpRows(setUp: LevelSetUp, number: number, figure: Figure, { writer }: Source): TableRow[] {
  const { back, fore, intermediates, discrepancy, mean } = setUp
  const sights = [back, fore].flatMap((one) => (one?.length === undefined ? [] : writer.length(one.length, false, 1)))
  const tone = discrepancy?.passed === false ? 'failed' : undefined
  const readings = back.readings.map((reading, side): TableRow => {
    const ahead = fore?.readings[side]
    const heads = [String(number), fore ? `${back.point} – ${fore.point}` : back.point, sights.join(' / ')]
    return {
      place: back.place,
      continues: side > 0,
      cells: [
        ...(side === 0 ? heads : ['', '', '']),
        figure(reading),
        figure(ahead),
        '',
        { text: figure(ahead === undefined ? undefined : reading - ahead, { signed: true }), tone },
        side === 0 ? figure(mean, { signed: true, isMean: true }) : '',
      ],
    }
  })
  const others = intermediates.map(({ point, readings: [reading], place }): TableRow => ({
    place,
    continues: true,
    cells: ['', point, '', '', '', figure(reading), '', ''],
  }))
  return [...readings, ...others]
}

function pageBlocks({ label, setUps }: LevelPage, order: number, figure: Figure, source: Source): Block[] {
  const { report, writer } = source
  const unit =
    report.settings.lengthUnit === 'm' ? writer.text('unit.mm') : writer.text(`unit.${report.settings.lengthUnit}`)
  const [staff, differences] = (['heading.staffReadings', 'heading.differences'] as const).map((key) =>
    writer.text(key, { unit }),
  )
  const columns = [
    centre(writer.text('heading.number')),
    left(writer.text('heading.points')),
    right(writer.text('heading.sights')),
    ...(['column.back', 'column.fore', 'column.intermediate'] as const).map((key) => right(writer.text(key), staff)),
    right(writer.text('heading.computed'), differences),
    right(writer.text('heading.meanOfWays'), differences),
  ]
  const { backs, fores, means, heels } = pageSums({ label, setUps })
  const sums = [
    figure(backs),
    figure(fores),
    '',
    figure(backs - fores, { signed: true }),
    figure(means, { signed: true, isMean: true }),
  ]
  const rows = setUps.flatMap((setUp, at) => setUpRows(setUp, at + 1, figure, source))
  const title = writer.text('heading.page', { label: label || String(order + 1) })
  return [
    { ...tableOf(columns, rows, (row) => row), title, total: { cells: ['Σ', '', '', ...sums] } },
    {
      type: 'workings',
      lists: [
        [
          writer.text(Math.abs(heels) > 1e-6 ? 'workings.pageWithHeels' : 'workings.page', {
            heels: figure(heels, { signed: true }),
            backs: sums[0],
            fores: sums[1],
            difference: sums[3],
            means: sums[4],
          }),
        ],
      ],
    },
  ]
}

export function levellingJournal(source: Source): Statement[] {
  const pages = source.report.records.pages.filter(({ setUps }) => setUps.length > 0)
  if (pages.length === 0) return []
  const figure = figureOf(pages, source)
  const blocks = pages.flatMap((page, order) => pageBlocks(page, order, figure, source))
  return [{ title: source.writer.text('statement.levelling-journal'), landscape: false, particulars: [], blocks }]
}
