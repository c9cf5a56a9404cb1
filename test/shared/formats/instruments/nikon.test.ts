import { expect, test } from 'vitest'
import { refusalOf } from '../../../support/books'
import { journal, nikonHeader, notes, passed, points, read, sheetOf } from './support'

const STATION = 'ST,A,,B,,1.500,120.3000,120.3000'
const nikon = (lines, settings?) => read([...nikonHeader(settings), ...lines])

test('packed angles are split as text, and a backsight that was not stored comes from the station', () => {
  const imported = nikon([
    STATION,
    'SS,P/1,1.300,25.000,20.2,90.15, 9:10:11,KERB',
    'SS,P-2,1.400,,0.15,270.0001,TREE',
    'CP,Q,,0.000,5.0,1,2,09:11:00,',
  ])
  expect(journal(imported, 'station target circle vertical slope targetHeight bearing note line')).toEqual([
    'A|B|120 30 00||||120 30 00||7',
    '|P/1|20 20 00|90 15 00|25.000|1.300||KERB|8',
    '|P-2|0 15 00|270 00 01||1.400||TREE|9',
    '|Q|1 00 00|2 00 00|5.0|0.000|||10',
  ])
})

test('the settings stand in comments', () => {
  const settings = { 'Dist Units': 'Feet US', 'Angle Units': 'Gons', 'Coord Order': 'ENZ' }
  const imported = nikon(['UP,K,,1.000,2.000,,', 'SS,P,1.3,25.0,399.5,100.5,09:10:11,'], settings)
  expect(imported.settings).toMatchObject({ lengthUnit: 'us-ft', angleFormat: 'gon' })
  expect(points(imported)).toEqual(['K|2.000|1.000|'])
  expect(journal(imported, 'station circle')).toEqual(['?1|399.5g'])
  expect(refusalOf(() => nikon([STATION], { 'Angle Units': 'G#ns' }))).toMatch(/^Line 3: Found “G#ns”, but expected/)
})

test('a compass reading keeps its sign under one degree', () => {
  const imported = nikon(['SS,P,1.3,25.0,1.0000,-0.0330,09:10:11,'], { 'Zero VA': 'Compass' })
  expect(sheetOf(imported, 'journal').head.vertical).toBe('horizon-alike')
  expect(journal(imported, 'vertical')).toEqual(['-0 03 30'])
})

test('a superseded sight is kept, switched off', () => {
  const imported = nikon([
    'ST,A,,,,1.5,10.0000,10.0000',
    '*SS,P,1.3,,5.0000,90.0000,09:10:11,',
    'SS,P,1.3,9.0,6.0000,90.0000,09:11:11,',
  ])
  expect(journal(imported, 'bearing off')).toEqual(['|circle vertical', '6 00 00|bearing'])
})

test('the mean of two faces is passed over, and a later shot is not', () => {
  const imported = nikon([
    STATION,
    'F1,P,1.3,45.0,10.0000,90.0000,09:10:11',
    'F2,P,1.3,45.2,190.0010,270.0000,09:10:40',
    'SS,P,1.3,45.1,10.0005,90.0000,09:10:40,PEG',
    'SS,P,1.3,45.1,10.0005,90.0000,09:15:00,',
  ])
  expect(journal(imported, 'line note')).toEqual(['7|', '8|PEG', '9|PEG', '11|'])
  expect(passed(imported)).toEqual(['1 comment', '10 mean'])
})

test('a backsight that was read before the orientation is put on the circle of the shots', () => {
  const imported = nikon([
    STATION,
    'F1,B,1.3,,13.0000,90.0000,09:10:11',
    'F2,B,1.3,,193.0010,270.0000,09:10:40',
    'SS,P,1.3,9.0,200.0000,90.0000,09:12:00,',
    STATION,
    'F1,B,1.3,,120.3004,90.0000,10:10:11',
  ])
  expect(journal(imported, 'set circle')).toEqual(['1|120 30 00', '|300 30 10', '|200 00 00', '2|120 30 04'])
  expect(notes(imported).turnedBacksight).toEqual(['8', '9'])
})

test('with the circle zeroed on the backsight, the shots are not azimuths', () => {
  const imported = nikon(['ST,A,,B,,1.5,120.3000,0.0000', 'SS,P,1.3,9.0,20.0000,90.0000,09:12:00,'], {
    'HA Raw data': 'HA zero to BS',
  })
  expect(journal(imported, 'circle bearing')).toEqual(['0 00 00|120 30 00', '20 00 00|'])
})

test('sights after a damaged station go to an unnamed one', () => {
  const shot = 'SS,B,1.3,9.0,20.0000,90.0000,09:12:00,'
  expect(journal(nikon([STATION, shot, 'ST,C,,A,,1.4#,0.0000', shot]), 'station instrumentHeight')).toEqual([
    'A|1.500',
    '?1|',
  ])
})

test('minutes over 59 pass over the line', () => {
  const imported = nikon(['SS,P,1.3,9.0,20.7500,90.0000,09:12:00,', 'UP,K,,1.0,2.0,3.0,'])
  expect(passed(imported)).toEqual(['1 comment', '7 minutes'])
})
