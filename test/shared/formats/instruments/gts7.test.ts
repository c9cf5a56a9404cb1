import { expect, test } from 'vitest'
import { gts, journal, notes, passed, points, read } from './support'

const HEAD = [gts('UNITS', 'M,D'), gts('STN', 'A,1.500, '), gts('XYZ', '200.000,100.000,10.000')]

test('a sight takes two records and begins with an angle, and XYZ belongs to the record before it', () => {
  const imported = read([
    ...['TopSURV v7', gts('JOB', 'Yard,'), ...HEAD, gts('BKB', 'B,45.00000,10.00000'), gts('XYZ', '300.000,150.000,')],
    ...[gts('SS', 'P,1.800,KERB'), gts('SD', '74.39015,87.47000,2.1650'), gts('XYZ', '1.000,2.000,3.000')],
    ...[gts('FS', 'Q,0.000'), gts('HD', '80.00000,25.000,-0.500'), gts('SS', 'R,1.000'), gts('HV', '1.00000,91.00000')],
  ])
  expect(imported.settings.title).toBe('Yard')
  expect(journal(imported, 'target circle vertical slope distance rise targetHeight bearing note')).toEqual([
    'B|10 00 00.0||||||45 00 00.0|',
    'P|74 39 01.5|87 47 00.0|2.1650|||1.800||KERB',
    'Q|80 00 00.0|||25.000|-0.500|0.000||',
    'R|1 00 00.0|91 00 00.0||||1.000||',
  ])
  expect(points(imported)).toEqual(['A|100.000|200.000|10.000', 'B|150.000|300.000|'])
  expect(passed(imported)).toEqual(['1 heading', '10 computed'])
})

test('stations that all have the first one’s coordinates have none', () => {
  const imported = read([
    ...[gts('UNITS', 'M,G'), ...HEAD.slice(1), gts('STN', 'B,1.600, '), HEAD[2]],
    ...[gts('BS', 'A,1.800, '), gts('SD', '399.9996,96.9854,58.876')],
  ])
  expect(points(imported)).toEqual(['A|100.000|200.000|10.000'])
  expect(notes(imported).placeholders).toEqual(['B'])
  expect(journal(imported, 'station circle')).toEqual(['B|399.9996g'])
})

test('readings whose target record is lost go to no other target, and an offset is flagged', () => {
  const readings = gts('SD', '1.00000,90.00000,5.000')
  const imported = read([
    ...HEAD,
    gts('SS', 'P,1.800'),
    readings,
    gts('OFFSET', '0.1,0.0,0.0'),
    readings,
    gts('SS', 'Q,1.800'),
  ])
  expect(journal(imported, 'target')).toEqual(['P'])
  expect(passed(imported)).toEqual(['6 offset', '7 mismatch', '8 noValues'])
  expect(notes(imported).offsetsNotApplied).toEqual(['6'])
})
