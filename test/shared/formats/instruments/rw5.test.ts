import { expect, test } from 'vitest'
import { refusalOf } from '../../../support/books'
import { journal, notes, passed, points, read, sheetOf } from './support'

const MODE = 'MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0'
const SET_UP = ['OC,OPA,N 100.0,E 200.0,EL10.0,--PEG', 'LS,HI1.500,HR1.600', 'BK,OPA,BPB,BS50.0000,BC200.0000']

test('a mode that is commented out still gives the unit', () => {
  const imported = read(['--JB,NMMill,DT01-02-2020,TM10:00:00', '--MO,AD0,UN2,SF0.99990000,EC0,EO0.0,AU0', SET_UP[0]])
  expect(imported).toMatchObject({ settings: { lengthUnit: 'us-ft', title: 'Mill' }, open: [] })
  expect(notes(imported)).toEqual({ scale: ['0.9999'] })
  expect(refusalOf(() => read([MODE.replace('UN1', 'UN#'), ...SET_UP]))).toMatch(/^Line 1: Found “UN#”/)
})

test('with no mode the units are left open', () => {
  const imported = read([...SET_UP, 'SS,OPA,FPB,AR10.5,ZE99.5,SD5.0'], { lengthUnit: 'ft', bareAngles: 'gon' })
  expect(imported).toMatchObject({ settings: { lengthUnit: 'ft' }, open: ['lengthUnit', 'bareAngles'] })
  expect(journal(imported, 'circle')).toEqual(['10.5g'])
})

test('sets keep their readings and heights, and their means are passed over', () => {
  const imported = read([
    ...[MODE, ...SET_UP, 'BD,OPA,FPB,AR200.0001,ZE90.0000,SD50.0,--PIN,5/8"', 'LS,HR1.700'],
    ...['FR,OPA,FPC,AR30.0000,ZE270.0000,SD60.0', '--SS,OPA,FPC,AR210.0000,ZE90.0000,SD60.0', '--LS,HI1.500,HR9.000'],
    ...['--P.C. mm Applied: -30.0000', 'BK,OPA,BPC,BS,BC0.0000', 'SS,OPA,FPP,AR1.0000,ZE90.0000,SD7.0'],
  ])
  expect(journal(imported, 'station set target circle targetHeight bearing note')).toEqual([
    'A|1|B|200 00 01|1.600|50 00 00|PIN,5/8"',
    '||C|30 00 00|1.700||',
    '|2|C|0 00 00|||',
    '||P|1 00 00|1.700||',
  ])
  expect(passed(imported)).toEqual(['8 mean', '9 mean'])
  expect(notes(imported).prism).toEqual(['-30'])
})

test.each([
  ['AL30.0000', '170 00 00'],
  ['DR30.0000', '50 00 00'],
  ['DL30.0000', '350 00 00'],
  ['AZ60.3000', '210 30 00'],
  ['BRS10.0000W', '340 00 00'],
  ['BRN10.0000W', '140 00 00'],
])('%s is %s on a circle that reads 200° at azimuth 50°', (angle, circle) => {
  expect(journal(read([MODE, ...SET_UP, `SS,OPA,FPP,${angle},ZE90.0000,SD7.0`]), 'circle')[1]).toBe(circle)
})

test('vertical angles among zenith angles are converted, and a change of elevation is from mark to mark', () => {
  const shots = ['ZE91.0000,SD7.0', 'VA-2.3000,SD7.0', 'CE1.000,HD7.0', 'CE2.900,SD5.0']
  const imported = read([MODE, ...SET_UP, ...shots.map((shot) => `SS,OPA,FPB,AR0.0000,${shot}`)])
  expect(sheetOf(imported, 'journal').head.vertical).toBe('zenith')
  expect(journal(imported, 'vertical slope distance rise')).toEqual([
    '91 00 00|7.0||',
    '92 30 00|7.0||',
    '||7.0|1.1',
    '||4|3',
  ])
})

test('the last elevation of a station stands, and GNSS records are listed', () => {
  const imported = read([
    MODE,
    SET_UP[0],
    'OC,OPA,N 100.00,E 200.00,EL12.5',
    'GPS,PN7,LA45.1,LN-66.0,EL30.2',
    '--GS,PN7,N 1.0,E 2.0,EL3.0',
  ])
  expect(points(imported)).toEqual(['A|100.00|200.00|12.5', '7|1.0|2.0|3.0'])
  expect(passed(imported)).toEqual(['2 superseded', '4 unknownRecord'])
})

test('a record whose fields a comma in its name has shifted is passed over', () => {
  const imported = read([
    MODE,
    ...SET_UP,
    'FD,OPA,FPX,AR12.0000,ZE-60.0000,SD90.1,--55.5,--',
    'SS,OPA,FPB,AR1,ZE90,SD7',
  ])
  expect(journal(imported, 'target')).toEqual(['B'])
  expect(passed(imported)).toEqual(['5 mismatch'])
})
