import { expect, test } from 'vitest'
import { refusalOf } from '../../../support/books'
import { notesOf, read, rowsOf } from './files'

test('marks and standard errors set the role of a point', () => {
  const text = [
    "C A 1 2 3 !!* 'Iron pin # a comment",
    'C B 4 5 0.01 0.01 | C C 6 7 | C D 8 9 10 * * 0.02 | E F 11 ! | C G 12 13 0.01 0.02 | C A 1.1 2.1',
  ]
  expect(rowsOf(text, 'points')).toEqual([
    { name: 'A', x: '1', y: '2', h: '3', heightRole: 'rough', note: 'Iron pin', line: '1' },
    { name: 'B', x: '4', y: '5', planeStdev: '10', line: '2' },
    { name: 'C', x: '6', y: '7', role: 'rough', line: '3' },
    { name: 'D', x: '8', y: '9', h: '10', role: 'rough', heightRole: 'fixed', heightStdev: '20', line: '4' },
    { name: 'F', h: '11', line: '5' },
    { name: 'G', x: '12', y: '13', role: 'rough', line: '6' },
  ])
  expect(rowsOf(text, 'correlated')).toEqual([
    { kind: 'x', from: 'G', value: '12', stdev: '10', line: '6' },
    { kind: 'y', from: 'G', value: '13', stdev: '20', line: '6' },
  ])
  expect(read(text).passedOver).toMatchObject([{ line: 7, text: 'C A 1.1 2.1' }])
})

test('observations are held, free, left to the class or not measured', () => {
  const text = 'M A-B-C 48-58-06.16 100.50 !* | M A-B-D ? 20 & 0.004 | M A-B-E 1-02-03 ? | M A-B-F ? ?'
  const angle = { station: 'A', backsight: 'B' }
  expect(rowsOf(text, 'observations')).toEqual([
    { ...angle, target: 'C', angle: '48 58 06.16', angleStdev: '0', distance: '100.50', off: 'distance', line: '1' },
    { station: 'A', target: 'D', distance: '20', distanceStdev: '4', line: '2' },
    { ...angle, target: 'E', angle: '1 02 03', line: '3' },
  ])
  expect(notesOf(text)).toMatch(/switched off: 1\.[^]*that of the class: 1\./)
  expect(read(text).passedOver).toMatchObject([{ line: 4 }])
})

test.each([
  ['B A-B S30-42-15W', { bearing: '210 42 15' }],
  ['B A-B s10-00-00.5e', { bearing: '169 59 59.5' }],
  ['B A-B N00-00-00W', { bearing: '0 00 00' }],
  ['A A-B-C -0-00-10', { angle: '359 59 50' }],
  ['.UNITS DMS | A A-B-C 20.2', { angle: '20 20 00' }],
  ['.UNITS GONS | A A-B-C -100 1.2', { angle: '300g', angleStdev: '12cc' }],
  ['.UNITS GONS CENT | A A-B-C 112.4167 12', { angle: '112.4167g', angleStdev: '12cc' }],
  ['.U FeetI | D A-B 100 0.01', { distance: '100', distanceStdev: '3.048' }],
  ['.UNITS FeetUS | .UNITS | D A-B 100 0.01', { distanceStdev: '10' }],
  ['.MULT 2 | D A-B 100 0.01', { distance: '200', distanceStdev: '20' }],
  ['.MULT 2 | .MULT | .SCALE 0.9996 | .SCALE | D A-B 100.0', { distance: '100.0' }],
  ['.SEP : | D A-1:B-2 5', { station: 'A-1', target: 'B-2' }],
  [".2D | D O'Hara-B/2 5 'Tape", { station: "O'Hara", target: 'B/2', distance: '5' }],
  ['d,A-B,5.25,0.01', { distance: '5.25', distanceStdev: '10' }],
  ['.DATA OFF | .MULT 2 | any text | .da on | D A-B 5', { distance: '5', line: '5' }],
  ['TB 101.250 | T A 10-00-00 5 | TE B | D B-101.250 7', { backsight: '101.250', target: 'B' }],
  ['.UNITS GONS | TB 101.250 | T A 10 5 | TE B', { station: 'A', bearing: '101.250g', bearingStdev: '0' }],
])('%s', (text, row) => {
  expect(rowsOf(text, 'observations')[0]).toMatchObject(row)
})

test('.2D and .3D may follow each other, and a zenith angle in gons is no standard error', () => {
  expect(rowsOf('.UNITS GONS | M A-B-C 50 100 99.5 | .2D | M A-B-D 60 80 3 0.002', 'spatial')).toMatchObject([
    { slope: '100', zenith: '99.5g', instrumentHeight: '0', targetHeight: '0' },
    { distance: '80', angleStdev: '30cc' },
  ])
})

test('levels have a length or a number of turns', () => {
  expect(rowsOf(".UNITS FeetInt | L A-B -1.5 1000 0.01 'Road | L B-C 2 20 *", 'height-differences')).toEqual([
    { from: 'A', to: 'B', difference: '-1.5', length: '0.3048', stdev: '3.048', note: 'Road', line: '2' },
    { from: 'B', to: 'C', difference: '2', length: '0.006096', off: 'difference', line: '3' },
  ])
  expect(rowsOf('L A-B 1.5 3', 'height-differences')).toEqual([
    { from: 'A', to: 'B', difference: '1.5', setUps: '3', line: '1' },
  ])
  expect(notesOf('L A-B 1.5 3')).toMatch(/read as numbers of set-ups/)
})

test('what the file leaves open is said and offered, and what it states is not', () => {
  const data = 'C A 1 2 ! ! | M A-B-C 10.3000 5 1 0.01'
  expect(notesOf(data)).toMatch(/read in m\.[^]*north, east[^]*station, backsight[^]*DDD\.MMSS[^]*as 2D/)
  expect(read(data).open).toEqual(['lengthUnit', 'bareAngles'])
  expect(read(data, { lengthUnit: 'us-ft' }).settings.lengthUnit).toBe('us-ft')
  expect(rowsOf(data, 'observations', { bareAngles: 'gon' })[0].angle).toBe('10.3000g')
  const stated = read(`.UNITS METERS DMS | .ORDER NE AT | .2D | ${data}`, { lengthUnit: 'ft' })
  expect(stated).toMatchObject({ notes: [], open: [], settings: { lengthUnit: 'm' } })
  expect(notesOf('.UNITS FEET | D A-B 5')).toMatch(/which foot.*US ft/)
  expect(read('.UNITS FEET | D A-B 5', { lengthUnit: 'ft' }).settings.lengthUnit).toBe('ft')
})

test('options that are not applied are listed, with a note where results may differ', () => {
  const text = '.LONG NEG | .INST TS16 | .REF 0.14 | .MAP OFF | CH A 1 2 3 !!! | .DATA OFF | D A-B 5'
  expect(read(text).passedOver.map(({ line }) => line)).toEqual([1, 2, 3, 4, 7])
  expect(notesOf(text)).toMatch(/INST TS16.*weights[^]*REF 0.14[^]*ellipsoid[^]*\.DATA OFF: 1/)
})

test.each([
  ['.INCLUDE more.dat', /^Line 2: .*more.dat.* another file/],
  ['.ALIAS NAME A A1', /not supported/],
  ['.MAPMODE ON', /not supported/],
  ['.PRISM -30', /not supported/],
  ['.WHATEVER', /not supported/],
  ['.S 1', /\.SEPARATOR, \.SCALE/],
  ['.UNITS Chains', /Meters, FeetUS/],
  ['.ORDER XY', /NE, EN/],
  ['.DATA', /ON, OFF/],
  ['.SCALE 0', /0\.9996/],
  ['.SEP ab', /\.SEPARATOR :/],
  ['P A 38-44-27 122-45-21 ! !', /latitude/],
  ['G1 A-B 1 2 3', /GPS vector/],
  ['X A-B 5', /line code/],
  ['D A-B-C 5', /like “D A-B”/],
  ['D A-B 100,5', /“100,5” is not a number/],
  ['D A-B -5', /greater than zero/],
  ['D A-B 5 89-10-30', /where a standard error belongs/],
  ['A A-B-C 10-61-00', /“10-61-00” is not an angle/],
  ['A A-B-C 112.7167', /\.UNITS GONS/],
  ['.UNITS GONS | A A-B-C 10-20-30', /like 54\.4093/],
  ['B A-B N91-00-00E', /not an angle/],
  ['C A 1000 2000 102.35 !', /C A 1000 2000 ! !/],
  ['C A 1000 2000 102.35 ! !', /C A 1000 2000 ! !/],
  ['.3D | C A 1000 2000 0.5 0.01', /C A 1000 2000 ! !/],
  ['EH A 1 ! | E B 2 !', /^Line 3: .*line 2.*ellipsoid/],
  ['.2D | M A-B-C 10-00-00 5 89-10-30', /too many or too few/],
  ['.2D | M A-B-C 10-00-00 5 89-10-30 1.5/1.5', /\.2D is in force/],
  ['M A-B-C 10-00-00 5 89-10-30 3', /In 3D data/],
  ['M A-B-C 10-00-00 5 | M A-B-D 10-00-00 5 89-10-30', /^Line 3: .*2D data, as line 2/],
  ['M A-B-C 10-00-00 5 88.5', /\.DELTA ON/],
  ['.UNITS GONS | V A-B 12.35', /\.DELTA ON/],
  ['C A 1 2 3 !!! | D A-B 5', /slope or a horizontal/],
  ['.3R | D A-B 5', /without a zenith/],
  ['.3D | .SCALE 0.9996 | D A-B 5', /without a zenith/],
  ['DV A-B 5 89-00-00 1.5/', /1\.520\/1\.650/],
  ['DN B 10-00-00', /needs a DB line/],
  ['DB A | DN B 10-00-00', /^Line 2: .*Add a DE line/],
  ['T A 10-00-00 5', /needs a TB line/],
  ['TB B | T A 10-00-00 5', /^Line 2: .*Add a TE line/],
  ['TB | T A 10-00-00 5 | TE B', /TB A/],
  ['TB B | T A 10-00-00 5 | TE C 10-00-00', /TE A 48-58-06 B/],
  ['L A-B 1 2 3 4', /L A-B -1\.234 850/],
  ['.DATA OFF | D A-B 5', /no points or observations/],
])('refuses %s', (text, reason) => {
  expect(refusalOf(() => read(`.UNITS Meters | ${text}`))).toMatch(reason)
})
