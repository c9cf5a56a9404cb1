import { gsi, gsiSight, gsiStation, gts, m5, m5Point, m5Staff, nikonHeader, sdr, sdrHeader } from './support'

export const STATIONS = ['AAA', 'BBB', 'CCC']

/** Each station sights three points that are named after it. */
const job = (head, station, sight) => [
  ...head,
  ...STATIONS.flatMap((name, index) => [
    ...station(name, `${index + 1}00.000`),
    ...[1, 2, 3].flatMap((number) => sight(`${name}${number}`, name, number)),
  ]),
]

const gsiJob = (width) =>
  job(
    [],
    (name) => [gsiStation(name, 1500, width)],
    (name, _, n) => [gsiSight(name, n * 1000000, 9900000, 25000, [['87..10', 1600]], width)],
  )

export const SAMPLES = {
  'GSI-8': gsiJob(8),
  'GSI-16': gsiJob(16),
  SDR33: job(
    [sdrHeader()],
    (name, north) => [
      sdr('02TP', [name], north, '5.000', '1.000', '1.500'),
      sdr('07TP', [name, 'K'], '10.0', '0.0'),
      '03NM1.600',
    ],
    (name, from, n) => [sdr('09F1', [from, name], '25.000', '89.5000', `${n}0.5000`)],
  ),
  Nikon: job(
    nikonHeader(),
    (name, north) => [
      `MP,${name},,${north},5.000,1.000,`,
      'CO,Temp:20C Prism:0',
      `ST,${name},,K,,1.500,10.0000,10.0000`,
    ],
    (name, _, n) => [`SS,${name},1.600,25.000,${n}0.3000,89.3000,10:00:0${n},PEG`],
  ),
  RW5: job(
    ['MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0'],
    (name, north) => [
      `OC,OP${name},N ${north},E 5.000,EL1.000,--PEG`,
      'LS,HI1.500,HR1.600',
      `BK,OP${name},BPK,BS10.0000,BC0.0000`,
    ],
    (name, from, n) => [`SS,OP${from},FP${name},AR${n}0.3000,ZE89.3000,SD25.000,--PEG`],
  ),
  M5: job(
    [],
    (name, north) => [
      m5('TI', 'KN STAT'),
      m5Point('A', 'K', '', 'Hz 10.0000 DMS', 'V1 90.0000 DMS'),
      m5Point('S', name, 'Y 5.000 m', `X ${north} m`, 'Z 1.000 m'),
      m5('TI', '', '', 'Om 5.0000 DMS'),
      m5('TI', 'INPUT', 'th 1.600 m', 'ih 1.500 m'),
    ],
    (name, _, n) => [m5Point('7', name, 'SD 25.000 m', `Hz ${n}0.3000 DMS`, 'V1 89.3000 DMS')],
  ),
  'GTS-7': job(
    [gts('UNITS', 'M,D')],
    (name, north) => [
      gts('STN', `${name},1.500,`),
      gts('XYZ', `5.000,${north},1.000`),
      gts('BKB', 'K,10.00000,0.00000'),
    ],
    (name, _, n) => [gts('SS', `${name},1.600,PEG`), gts('SD', `${n}0.30000,89.30000,25.000`)],
  ),
  'GSI level': job(
    [],
    () => [gsi([['410001', '?......1']])],
    (name, from, n) => [
      gsi([
        ['110001', `${from}${n - 1}`],
        ['32...0', 20000],
        ['331.00', 1500],
      ]),
      gsi([
        ['110001', name],
        ['32...0', 20000],
        ['332.00', 1000],
      ]),
    ],
  ),
  'M5 level': job(
    [],
    () => [m5('TO', 'Start-Line')],
    (name, from, n) => [
      m5Staff(`${from}${n - 1}`, 'Rb 1.500 m', 'HD 20.00 m'),
      m5Staff(name, 'Rf 1.000 m', 'HD 20.00 m'),
    ],
  ),
}
