import { escapeMarkup } from '../../statements/html/markup'
import type { LengthUnit } from '../../units/length'
import { ANY_TEXT, fitNames, visibleText } from './names'
import { type Result, type Written, joinLines, kindOf, placedPoints, plainLength, twoDigits } from './result'

const imperial = (foot: string): string =>
  `<Imperial areaUnit="squareFoot" linearUnit="${foot}" volumeUnit="cubicFeet" temperatureUnit="fahrenheit" pressureUnit="inHG" elevationUnit="feet"/>`

/** The schema requires the other units too, though nothing here is given in them. */
const UNITS: Record<LengthUnit, string> = {
  m: '<Metric areaUnit="squareMeter" linearUnit="meter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="milliBars"/>',
  ft: imperial('foot'),
  'us-ft': imperial('USSurveyFoot'),
}
const SURVEY_TYPES = { known: 'control', new: '', 'side-shot': 'sideshot' }

function attribute(name: string, text: string): string {
  const value = escapeMarkup(visibleText(text))
  return value && ` ${name}="${value}"`
}

export function writeLandXml({ adjustment, settings, now }: Result): Written {
  const placed = placedPoints(adjustment)
  const { names, notes } = fitNames(placed.points, ANY_TEXT)
  const date = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map(twoDigits).join('-')
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()].map(twoDigits).join(':')
  const project = attribute('name', settings.title)
  const system = attribute('name', settings.coordinateSystem) + attribute('verticalDatum', settings.heightSystem)
  const points = placed.points.map((point, at) => {
    const { printed, height } = point
    const figures = [printed.x, printed.y, ...(height === undefined ? [] : [height])]
    const attributes = attribute('name', names[at]) + attribute('pntSurv', SURVEY_TYPES[kindOf(point)])
    return `    <CgPoint${attributes}>${figures.map((metres) => plainLength(metres, settings)).join(' ')}</CgPoint>`
  })
  return {
    content: joinLines([
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="${date}" time="${time}">`,
      `  <Units>${UNITS[settings.lengthUnit]}</Units>`,
      ...(system ? [`  <CoordinateSystem${system}/>`] : []),
      ...(project ? [`  <Project${project}/>`] : []),
      '  <Application name="Correlata"/>',
      '  <CgPoints>',
      ...points,
      '  </CgPoints>',
      '</LandXML>',
    ]),
    notes: [...placed.notes, ...notes],
  }
}
