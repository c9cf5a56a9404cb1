import { expect, test } from 'vitest'
import { outlineTables } from '../../../../shared/formats/tables/read'
import { english, refusalOf } from '../../../support/books'
import { inCodePage, notesOf, read, shown } from './support'

const lines = (...rows) => rows.join('\n')
const headOf = (text) => read(text).sheets.at(-1).head

const FINISHED = lines(
  'Ведомость вычисления координат',
  '№ точки;Углы правые;;Дирекционный угол;Румб;Длина, м;Приращения;;Координаты;',
  ';измеренные;исправленные;;;;ΔX;ΔY;X;Y',
  '1;60 00 10;60 00 00;;;;;;500;500',
  ';;;90 00 00;СВ 90;100,01;0;100;;',
  '2;60 00 10;60 00 00;;;;;;500;600',
  ';;;210 00 00;ЮЗ 30;100,02;-86,6;-50;;',
  '3;60 00 10;60 00 00;;;;;;413,4;550',
  ';;;330 00 00;СЗ 30;99,99;86,6;-50;;',
  '1;;;;;;;;500;500',
  'Σβ;180 00 30;180 00 00;;;300,02;;;;',
  'fβ = +30″',
)

test.each([
  [
    'a finished statement',
    FINISHED,
    [
      'points',
      'name=1; x=500; y=500',
      'traverse',
      'name=1; angle=60 00 10; distance=100,01; bearing=90 00 00',
      'name=2; angle=60 00 10; distance=100,02',
      'name=3; angle=60 00 10; distance=99,99',
      'name=1',
    ],
  ],
  [
    'a field table with its known points',
    lines('Station,β,d,X,Y', 'B,,,0,0', 'A,90-00-00,50,100,0', '1,180-00-00,60,,', 'C,,,100,-110'),
    [
      'points',
      'name=B; x=0; y=0',
      'name=A; x=100; y=0',
      'name=C; x=100; y=-110',
      'traverse',
      'name=B',
      'name=A; angle=90-00-00; distance=50',
      'name=1; angle=180-00-00; distance=60',
      'name=C',
    ],
  ],
  [
    'a traverse by From and To, with an unnamed total',
    lines('From,To,Angle,Length', 'B,A,,', 'A,1,90 00 00,50', '1,C,170 00 00,60', ',,,110'),
    ['traverse', 'name=B', 'name=A; angle=90 00 00; distance=50', 'name=1; angle=170 00 00; distance=60', 'name=C'],
  ],
  [
    'a loop that does not repeat its start',
    lines('Pt,D,M,S,Dist', 'A,60,0,1,10', 'B,60,0,2,11', 'C,60,0,3.5,12'),
    [
      'traverse',
      'name=A; angle=60 0 1; distance=10',
      'name=B; angle=60 0 2; distance=11',
      'name=C; angle=60 0 3.5; distance=12',
      'name=A',
    ],
  ],
  [
    'distances from the previous point',
    lines('Point;Angle;Distance from previous', 'A;;', '1;170 00 00;50', 'C;;60'),
    ['traverse', 'name=A; distance=50', 'name=1; angle=170 00 00; distance=60', 'name=C'],
  ],
  [
    'two traverses under captions',
    lines('Пункт;Угол;Длина', 'Ход 1', 'A;;5', '1;90 0 0;6', 'N;;', 'Ход 2', 'B;;7', '2;80 0 0;8', 'N;;'),
    [
      'traverse',
      'name=A; distance=5',
      'name=1; angle=90 0 0; distance=6',
      'name=N',
      'traverse',
      'name=B; distance=7',
      'name=2; angle=80 0 0; distance=8',
      'name=N',
    ],
  ],
  [
    'a traverse by compass',
    lines('Point,Azimuth,Distance', 'A,10 30,5', 'B,20 30,6', 'C,,'),
    [
      'observations',
      'station=A; target=B; distance=5; bearing=10 30',
      'station=B; target=C; distance=6; bearing=20 30',
    ],
  ],
  [
    'two tables in one text',
    lines('Known points', 'Name,X,Y', 'A,1,2', '', 'From,To,Distance', 'A,B,5'),
    ['points', 'name=A; x=1; y=2', 'observations', 'station=A; target=B; distance=5'],
  ],
  [
    'angles at, from and to',
    lines('At,From,To,Angle (gon),σ (cc),Distance (km),σ (m)', 'A,B,C,100.5,10,1.2345,0.004'),
    [
      'observations',
      'station=A; backsight=B; target=C; angle=100.5g; distance=1234.5; angleStdev=3.24; distanceStdev=4',
    ],
  ],
  [
    'right-hand angles',
    lines('Station,BS,FS,Right angle,HD', 'A,B,C,10 20 30,5'),
    ['observations', 'station=A; target=C; distance=5', 'station=A; backsight=C; target=B; angle=10 20 30'],
  ],
  [
    'directions in sets',
    lines('Станция;Приём;Цель;Направление', 'A;1;B;0 00 00', ';1;C;45 00 00'),
    ['observations', 'station=A; target=B; angle=0 00 00; set=1', 'station=A; target=C; angle=45 00 00; set=1'],
  ],
  [
    'one measurement a row',
    lines(
      'Type,Station,Backsight,Target,Value,Stdev',
      'angle,A,B,C,10 20 30,5',
      'distance,A,,C,99.5,3',
      'dh,A,,C,-1.5,2',
    ),
    [
      'observations',
      'station=A; backsight=B; target=C; angle=10 20 30; angleStdev=5',
      'station=A; target=C; distance=99.5; distanceStdev=3',
      'height-differences',
      'from=A; to=C; difference=-1.5; stdev=2',
    ],
  ],
  [
    'a column for each face',
    lines(
      'Станция;Цель;Горизонтальный круг;;Вертикальный круг;;D',
      ';;КЛ;КП;КЛ;КП;',
      'A;B;0 01 00;180 01 10;2 10 00;-2 10 30;50',
    ),
    [
      'journal',
      'station=A; target=B; face=1; circle=0 01 00; vertical=2 10 00; slope=50',
      'station=A; target=B; face=2; circle=180 01 10; vertical=-2 10 30',
    ],
  ],
  [
    'a target written once for two faces',
    lines('Станция;Точка визирования;Круг;Отсчёт;Угол;Среднее', 'A;B;КЛ;10 00;;', ';;КП;190 01;5 00;5 00'),
    ['journal', 'station=A; target=B; face=КЛ; circle=10 00', 'station=A; target=B; face=КП; circle=190 01'],
  ],
  [
    'the sign of a small vertical angle',
    lines('Station,Target,Vertical angle,min,sec,SD', 'A,B,0,-12,14,5', 'A,C,-0,12,14,6'),
    ['journal', 'station=A; target=B; vertical=-0 12 14; slope=5', 'station=A; target=C; vertical=-0 12 14; slope=6'],
  ],
  [
    'an instrument’s own export',
    lines('Stn,HI,Pt,Hz,V,SD,HT', 'A,1.5,B,10.2030,89.5959,50,1.6'),
    [
      'journal',
      'station=A; instrumentHeight=1.5; target=B; circle=10.2030; vertical=89.5959; slope=50; targetHeight=1.6',
    ],
  ],
  [
    'sections in millimetres and metres',
    lines('Секция;h, мм;Длина, м;Число штативов', 'Rp-1 – 2;-1234;850;7'),
    ['height-differences', 'from=Rp-1; to=2; difference=-1.234; length=0.85; setUps=7'],
  ],
  [
    'runs forward and back',
    lines('От;До;Превышение, м;;L, км', ';;прямое;обратное;', 'A;B;1,502;-1,506;2'),
    ['height-differences', 'from=A; to=B; difference=1,502; length=2', 'from=B; to=A; difference=-1,506; length=2'],
  ],
  [
    'sections between their points',
    lines('Пункт;L, км;Превышение', 'A;;', ';1,2;0,5', 'B;;', ';0,8;-0,7', 'C;;'),
    ['height-differences', 'from=A; to=B; difference=0,5; length=1,2', 'from=B; to=C; difference=-0,7; length=0,8'],
  ],
  [
    'a level book',
    lines(
      'BS,IS,FS,Rise,Fall,RL,Point',
      '1.5,,,,,100,BM',
      ',1.2,,0.3,,100.3,a',
      '1.1,,1.7,,0.5,99.8,CP',
      ',,0.9,0.2,,100,BM',
    ),
    [
      'points',
      'name=BM; h=100',
      'levelling',
      'name=BM; back=1.5',
      'name=a; intermediate=1.2',
      'name=CP; back=1.1; fore=1.7',
      'name=BM; fore=0.9',
    ],
  ],
  [
    'one row a set-up',
    lines('№ станции;Задняя точка;Передняя точка;Задний отсчёт;Передний отсчёт;h', '1;A;B;1500;0700;800'),
    ['levelling', 'name=A; back=1500', 'name=B; fore=0700'],
  ],
  [
    'red readings under the black',
    lines('№ ст.;Точки;Отсчёты по рейке;', ';;задний;передний', '1;A;1500;700', ';B;6187;5487'),
    ['levelling', 'name=A; back=1500; back2=6187', 'name=B; fore=700; fore2=5487'],
  ],
  [
    'quadrant bearings',
    lines('From,To,Bearing', 'A,B,N 10 30 00 W', 'A,C,S45-00-30E'),
    ['observations', 'station=A; target=B; bearing=349°30′00″', 'station=A; target=C; bearing=134°59′30″'],
  ],
  [
    'distances both ways',
    lines('At,Back,Fore,Angle,Back distance,Fore distance', 'A,B,C,1 2 3,5,6'),
    ['observations', 'station=A; backsight=B; target=C; angle=1 2 3; distance=6', 'station=A; target=B; distance=5'],
  ],
  [
    'units in the cells, and a summary at the foot',
    lines('Из;В;h;L', 'A;B;125 мм;1,2 км', 'Итого;;125;1,2', 'Длина хода;1,2'),
    ['height-differences', 'from=A; to=B; difference=0.125 m; length=1,2'],
  ],
  ['names saved as numbers', lines('Point,H', '12.0,5', 'Check 1,6'), ['points', 'name=12; h=5', 'name=Check 1; h=6']],
  [
    'names with decimals of their own',
    lines('Point,H', '1.0,5', '1.1,6'),
    ['points', 'name=1.0; h=5', 'name=1.1; h=6'],
  ],
  ['UTF-8 with a stray byte', [...Buffer.from('Пункт;H\nРп1;5\n# '), 0xff], ['points', 'name=Рп1; h=5']],
  [
    'Ukrainian in CP866',
    inCodePage('ibm866', 'Вiд;До;Вiдстань\nА;Б;5'),
    ['observations', 'station=А; target=Б; distance=5'],
  ],
  [
    'types of point',
    lines('Name;X;Y;Type', 'A;1;2;исходный', 'B;3;4;approx'),
    ['points', 'name=A; x=1; y=2; role=fixed', 'name=B; x=3; y=4; role=rough'],
  ],
  [
    'a catalogue with its sides',
    lines('№;Пункт;X;Y;H;Дир. угол;Длина;На пункт', '1;A;1;2;3;10 00 00;5;B'),
    ['points', 'name=A; x=1; y=2; h=3'],
  ],
])('%s', (_, text, wanted) => expect(shown(text)).toEqual(wanted))

test('the head of a sheet follows the rows and headings', () => {
  expect(headOf(FINISHED)).toMatchObject({ shape: 'closed', hand: 'right', orientation: 'bearing' })
  expect(headOf('Point,Angle,S\nB,,\nA,1 2 3,5\nC,4 5 6,\nD,,')).toMatchObject({
    shape: 'connecting',
    hand: 'left',
    orientation: 'point',
  })
  expect(headOf('Station,Target,Face,VA\nA,B,1,2 00\nA,B,2,2 01').vertical).toBe('horizon-alike')
  expect(headOf('Station,Target,Face,VA\nA,B,1,2 00\nA,B,2,178 01').vertical).toBe('horizon')
  expect(headOf('Point,Back,Back 2,Fore,Fore 2\nA,1500,6187,,\nB,,,700,5487')).toMatchObject({
    readings: 'two-sided',
    staffUnit: 'millimetres',
    heels: [4687, 4787],
  })
  expect(headOf('Point,Back,Back 2,Fore,Fore 2\nA,1.5,1.6,,\nB,,,0.7,0.8')).toMatchObject({
    readings: 'twice',
    staffUnit: 'length',
    heels: [],
  })
})

test('what is left out of a statement is told', () => {
  expect(read(FINISHED).passedOver.map(({ line }) => line)).toEqual([1, 11, 12])
  for (const words of ['“Румб” holds data and was not used', 'computed afresh: 1', 'Only those that orient'])
    expect(notesOf(FINISHED)).toContain(words)
})

test.each([
  ['Angle', {}, '101.1030'],
  ['Angle', { bareAngles: 'packed' }, '101 10 30'],
  ['Angle', { bareAngles: 'gon' }, '101.1030g'],
  ['Angle (deg)', {}, '101.1030°'],
  ['Angle (DDD.MMSS)', { bareAngles: 'gon' }, '101 10 30'],
])('a bare number under “%s” with %j', (heading, options, angle) =>
  expect(read(`At,BS,FS,${heading}\nA,B,C,101.1030`, options).sheets[0].rows[0].angle).toBe(angle),
)

test('lengths are the project’s unless a heading or the user says otherwise', () => {
  const unitOf = (headings, options = {}) => read(`${headings}\nA,1,2`, options).settings.lengthUnit
  expect(unitOf('Name,X,Y')).toBeUndefined()
  expect(unitOf('Name,X (m),Y (m)')).toBe('m')
  expect(unitOf('Name,N (US ft),E (US ft)')).toBe('us-ft')
  expect(unitOf('Name,X (feet),Y (feet)', { lengthUnit: 'ft' })).toBe('ft')
  expect(shown('Name,X (m),Y (m)\nA,1,2', { lengthUnit: 'ft' })).toContain('name=A; x=1 m; y=2 m')
})

test('a table with unknown headings is outlined, and read once it is mapped', () => {
  const text = 'Von;Nach;Höhenunterschied\nA;B;1,5'
  expect(outlineTables(text, {})).toMatchObject([
    { headings: ['Von', 'Nach', 'Höhenunterschied'], sample: [['A', 'B', '1,5']], mapping: { kind: 'none' } },
  ])
  const mappings = [{ kind: 'height-differences', columns: ['from', 'to', 'difference'] }]
  expect(outlineTables(text, { mappings })[0].targets.map(({ title }) => english.say(title))).toContain('Length, km')
  expect(shown(text, { mappings })).toEqual(['height-differences', 'from=A; to=B; difference=1,5'])
  expect(refusalOf(() => read(text, { mappings: [{ kind: 'points', columns: ['name', 'z'] }] }))).toContain(
    '“z” is no column',
  )
})

test.each([
  ['Point,Angle,S\nA,,5\nB,101.175,6\nC,101.875,', 'Line 4: “101.875” names no unit'],
  [
    'Point,Angle,S\nA,,5\nB,10 61 00,6\nC,,',
    'Line 3: Minutes must be less than 60, but are 61. Check the entry. See column “Angle”.',
  ],
  ['Point,Deg,Min,Sec,S\nA,,,,5\nB,10,,30,6\nC,,,,', 'Line 3: “10 |  | 30” is not an angle'],
  ['Point,Deg,Min,Sec,S\nA,,,,5\nB,10,-5,30,6\nC,,,,', 'is not an angle'],
  ['Point,Angle,S\nB,,\nA,1 2 3,\n1,4 5 6,50\nC,7 8 9,60\nD,,', 'Line 3: The first point, A, has no distance'],
  ['Point Angle S\nA 50.5\nB 10-20-30 6\nC', 'Line 2: The line has fewer cells'],
  ['From,To,Distance,Distance\nA,B,5,6', 'both stand for'],
  ['From,To,Distance\nA,,5', 'Line 2: This measurement has no target'],
  ['From,To,Distance\nA,B,5\nB,C,lost\nC,D,6', 'Line 3: “lost” is not a number'],
  ['From,To,Distance\nA,B,5\nB,C,lost', 'Line 3: “lost” is not a number'],
  ['From,To,Distance (yd)\nA,B,5', 'names a unit that is not read'],
  ['From,To,Distance,Stdev\nA,B,5,0.005', 'looks like metres'],
  ['At,BS,FS,Angle,Distance,σ\nA,B,C,1 2 3,5,2', 'several measurements and one σ'],
  ['From,To,dh,Length\nA,B,0.5,850', 'too long for kilometres'],
  ['From,To,dh\nA,B,1234', 'look like millimetres'],
  ['From,To,dh,L km\nA,B,0,523,1,2', 'Line 2: The line splits into too many cells'],
  ['Line,dh\nRp-1-2,0.5', 'does not split into two points'],
  ['Station,Back,Fore\n1,1500,700', 'Line 2: The first reading is a fore reading'],
  ['Point;X;Y\n01.фев;1;2', 'is a date or a time'],
  ['Point;X;Y;Type\nA;1;2;fixed\nB;1;2;pillar', '“pillar” is no type of point'],
  ['Kind,From,To,Value\ndistance,A,B,5\ndistance,A,C,5\narea,A,B,5', '“area” is no kind of measurement'],
  ['Point,Deflection angle,S\nA,,5', 'does not say how the angle runs'],
  ['Name,Latitude,Longitude,Height\nA,50.1,30.2,100', 'do not name the coordinates'],
  ['A;B;10 20 30;5', 'The table has no headings'],
])('%j is refused', (text, words) => expect(refusalOf(() => read(text))).toContain(words))

test('a form may have a column for each hand, and a sum of angles with no label', () => {
  const text = lines(
    'Пункт;Левый угол;Правый угол;hdist',
    'A;;;5',
    'B;;10 0 0;6',
    'C;;20 0 30;7',
    'D;;;',
    ';;30 00 30;',
  )
  expect(shown(text)).toEqual([
    'traverse',
    'name=A; distance=5',
    'name=B; angle=10 0 0; distance=6',
    'name=C; angle=20 0 30; distance=7',
    'name=D',
  ])
  expect(headOf(text).hand).toBe('right')
})
