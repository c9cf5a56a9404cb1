import { expect, test } from 'vitest'
import { readXml } from '../../../../shared/formats/xml'
import { at, named, reportWith, written } from './reports'

function parsed(report) {
  const { text, notes } = written('landxml', report)
  const elements = []
  readXml(text, {
    open() {},
    close: ({ name, attributes }, content) => elements.push({ tag: name, ...attributes, content }),
  })
  return { notes, all: (wanted) => elements.filter(({ tag }) => tag === wanted) }
}

test('a point is northing, easting and elevation, whatever the axes of the project', () => {
  const points = [
    at('A', 6_181_700.25, -7.5, { fixed: true, height: 0 }),
    at('1', 1, 2),
    at('2', 3, 4, { isSideShot: true }),
  ]
  const { all } = parsed(reportWith(points, { axes: 'en' }))
  expect(all('CgPoint').map(({ name, pntSurv, content }) => [name, pntSurv, content])).toEqual([
    ['A', 'control', '6181700.250 -7.500 0.000'],
    ['1', undefined, '1.000 2.000'],
    ['2', 'sideshot', '3.000 4.000'],
  ])
  expect(all('Metric')).toMatchObject([{ linearUnit: 'meter' }])
  expect(all('LandXML')).toMatchObject([{ version: '1.2', date: '2026-03-07', time: '09:05:04' }])
})

test.each([
  ['ft', 'foot', '3937007.874 0.000'],
  ['us-ft', 'USSurveyFoot', '3937000.000 0.000'],
])('%s is called %s', (lengthUnit, linearUnit, content) => {
  const { all } = parsed(reportWith([at('P', 1_200_000, 0)], { lengthUnit }))
  expect([...all('Imperial'), ...all('CgPoint')]).toMatchObject([{ linearUnit }, { content }])
})

test('markup in a name is escaped, and what XML forbids goes with a note', () => {
  const points = named('<a> & "б" \'😀\'', 'A\u0001B', 'A B', 'C\ud800', '\uffff')
  const { all, notes } = parsed(reportWith(points, { title: 'R&D\u0000', coordinateSystem: 'МСК-50 "2"' }))
  expect(all('CgPoint').map(({ name }) => name)).toEqual(['<a> & "б" \'😀\'', 'A B_1', 'A B', 'C', '_'])
  expect(notes.slice(1)).toEqual(['A\u0001B → A B_1', 'C\ud800 → C', '\uffff → _'])
  expect([...all('Project'), ...all('CoordinateSystem')]).toMatchObject([{ name: 'R&D' }, { name: 'МСК-50 "2"' }])
})
