import { describe, expect, test } from 'vitest'
import { compute } from '../../../../shared/analysis/compute'
import { fieldBookOf, withControl } from '../../../../shared/formats/merge'
import { pointOf } from '../../../support/books'
import { figuresOf, inCodePage, read, sample, workbook } from './support'

const bookOf = (name) => fieldBookOf(read(sample(name)), name).book

// The figures were simulated from T2 = (5583702.8, 6324783.1), N2 = 141.208 and K2 = 144.33.
test.each(['traverse.csv', 'observations.csv', 'journal.csv', 'traverse.xlsx'])(
  '%s adjusts to where T2 lies',
  (name) => {
    const book = name.endsWith('xlsx') ? bookOf(name) : withControl(bookOf(name), bookOf('known-points.csv'), 'ne')
    const { x, y } = pointOf(compute(book), 'T2')
    expect(Math.hypot(x - 5583702.8, y - 6324783.1)).toBeLessThan(0.04)
  },
)

test.each([
  ['height-differences.csv', 'N2', 141.208],
  ['levelling.csv', 'K2', 144.33],
])('%s adjusts to the height of %s', (name, id, height) => {
  const report = compute(withControl(bookOf(name), bookOf('benchmarks.csv'), 'ne'))
  expect(Math.abs(report.adjustment.heights.find((point) => point.id === id).height - height)).toBeLessThan(0.01)
})

const HEADINGS = {
  'known-points.csv': ['Название пункта;Х, м;У, м;Отметка', 'Назва;X;Y;Висота, м'],
  'benchmarks.csv': ['Репер;Отметка, м', '№ репера;Позначка'],
  'traverse.csv': ['№ точки;Измеренные углы (левые);Гор. проложение, м', 'Пункт;Кут β лівий;Довжина лінії, м'],
  'observations.csv': ['Станция;Задняя точка;Передняя точка;Угол;S, м', 'Станція;Задня;Передня;Кут;Відстань'],
  'journal.csv': [
    'Точка стояния;i, м;Точка визирования;Круг;Отсчёт по ГК;Z;Наклонное расстояние;v, м',
    'Станція;Висота приладу;Ціль;Круг;Горизонтальний круг;Зенітна відстань;Похила відстань;Висота цілі',
  ],
  'height-differences.csv': ['От;До;h, м;L, км', 'Початковий пункт;Кінцевий пункт;Перевищення;Довжина ходу, км'],
  'levelling.csv': [
    'Точка;Задний чёрный;Задний красный;Заднее плечо;Передний чёрный;Передний красный;Переднее плечо',
    'Точка;Задній відлік, чорна;Задній відлік, червона;Відстань до задньої;Передній відлік, чорна;Передній відлік, червона;Відстань до передньої',
  ],
}

describe.each(Object.entries(HEADINGS))('%s gives the same figures', (name, [russian, ukrainian]) => {
  const [headings, ...rows] = String(sample(name))
    .trim()
    .split('\n')
    .map((line) => line.split(','))
  const join = (table, delimiter) => table.map((cells) => cells.join(delimiter)).join('\r\n')
  const local = (first) => `${first}\r\n${join(rows, ';').replaceAll('.', ',')}\r\n`
  const isAngle = headings.map((_, at) => rows.some((cells) => /^\d+ \d\d \d\d$/.test(cells[at])))
  const spread = (cells, inThree) => cells.flatMap((cell, at) => (isAngle[at] ? inThree(cell) : cell))
  const parted = rows.map((cells) => spread(cells, (cell) => (cell ? cell.split(' ') : ['', '', ''])))
  const groups = spread(headings, (heading) => [heading, '', ''])
  const marks = headings.flatMap((_, at) => (isAngle[at] ? ['°', "'", '"'] : ''))
  const total = headings.map((_, at) => (at === 0 ? 'Σ' : at === headings.length - 1 ? '123.4' : ''))
  const typed = (cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell)

  test.each([
    ['with a byte-order mark and “sep=”', `\ufeffsep=;\r\n${join([headings, ...rows], ';')}`],
    ['in UTF-16 with tabs', Buffer.from(`\ufeff${join([headings, ...rows], '\t')}`, 'utf16le')],
    ['in Russian, Windows-1251', inCodePage('windows-1251', local(russian))],
    ['in Russian, CP866', inCodePage('ibm866', local(russian))],
    ['in Ukrainian, Windows-1251', inCodePage('windows-1251', local(ukrainian))],
    ['in capitals', local(russian.toUpperCase())],
    [
      'with every cell quoted',
      join(
        [headings, ...rows].map((cells) => cells.map((cell) => `"${cell.replace('.', ',')}"`)),
        ',',
      ),
    ],
    [
      'with titles, empty rows and a total',
      join(
        [
          ['Job 12', 'May 2024'],
          [],
          headings,
          [],
          ...rows.flatMap((cells) => [cells, ['', '']]),
          total,
          ['Checked by: Ivanov'],
        ],
        ',',
      ),
    ],
    ['with numbered columns', join([headings, headings.map((_, at) => at + 1), ...rows], ';')],
    ['with the headings repeated', join([headings, ...rows.slice(0, 2), headings, ...rows.slice(2)], ';')],
    [
      'with its columns reversed',
      join(
        [headings, ...rows].map((cells) => cells.toReversed()),
        ';',
      ),
    ],
    ['with marked angles', join([headings, ...rows], ',').replace(/(\d+) (\d\d) (\d\d)/g, `$1°$2'$3"`)],
    ['with angles in three columns under two rows', join([groups, marks, ...parted], ';')],
    ['with angles in three columns under one cell', join([groups, ...parted], ',')],
    ['aligned by gaps', [headings, ...rows].map((cells) => cells.map((cell) => cell.padEnd(24)).join('')).join('\n')],
    ['as a workbook', workbook({ Sheet: [['Job 12'], groups, marks, ...parted.map((cells) => cells.map(typed))] })],
  ])('%s', (_, content) => expect(figuresOf(content)).toEqual(figuresOf(sample(name))))
})
