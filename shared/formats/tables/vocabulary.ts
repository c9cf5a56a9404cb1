/** Patterns match from the start of a word; a space at the end of one asks for the whole word. */
const word = (stems: string): RegExp => new RegExp(` (?:${stems})`)
/** A word as above, or a symbol that is the whole heading but for its unit and qualifiers. */
const term = (stems: string, symbols = ''): { word: RegExp; symbol: RegExp } => ({
  word: word(stems || '(?!)'),
  symbol: new RegExp(`^(?:${symbols || '(?!)'})$`),
})

const INSTRUMENT = 'instr|inst |прибор|прилад|инстр|інстр'
const TARGET = 'target|prism|reflector|rod |pole |цел|ціл|визир|візув|отраж|відбив|вех|віх|навед'

/** The first that matches is taken, so the narrower terms come first. */
const QUANTITIES = {
  stdev: term(
    'σ|sigma|std|st dev|standard dev|rms|accuracy|скп |ско |ошибк|похибк|погрешн|точн[оі]ст|sd (?:ang|dist|dir)|(?:angle|dist|distance|direction) sd ',
    'm ?[βsdxyh]|s[xyzh]',
  ),
  computed: term(
    'поправ|correction|corr |residual|δ ?[xyхуneβ] |d[xyne] |приращ|прирост|приріст|increment|румб|quadrant|2 [cс] |мест[оа] нул|місце нул|collimation|горизонт |невяз|невязк|misclos|weight|вес |вага |date |дата |time |время |lat |lon |latitude|longitude|departure|широт|долгот|довгот|разность (?:плеч|нул|пят)|різниця (?:плеч|нул|пят)',
    'мо|mo|мz|ги|гп|гі|fall|v ?[βh]',
  ),
  instrumentHeight: term(
    `(?:height|ht|h|выс|вис)\\S* (?:of )?(?:${INSTRUMENT})|(?:${INSTRUMENT})\\S* (?:h |ht |height)`,
    'i|і|h ?i|ih',
  ),
  targetHeight: term(
    `(?:height|ht|h|выс|вис)\\S* (?:of )?(?:${TARGET})|(?:target|prism|reflector|rod|pole) (?:h |ht |height)`,
    'h ?[trv]|th|rh',
  ),
  setUps: term(
    'set ?ups |штатив|(?:числ|кол|кільк|no |number )\\S* ?(?:во |of )?(?:станц|ст |stations|set ?up)',
    'stations|станций|станцій',
  ),
  setUp: term('set ?up '),
  set: term('', '(?:№ |номер )?(?:set|round|прием|прийом|серия|серія)\\S*(?: no| №| number)?'),

  zenith: term('zenith|z angle|зенит|зеніт', 'za|zen|vz'),
  slope: term('slope(?! angle)|slant|(?:наклонн|похил|нахилен)', 'sd|s dist|[sd] (?:накл|пох)'),
  difference: term(
    'превыш|перевищ|v(?:ert\\S*)? dist|(?:height|elev|level|ht)\\S* diff|diff\\S* (?:in|of) (?:height|elev|level)|[δd] ?[hz] |delta ?[hz] |разность выс|різниця вис',
    'diff|difference|rise|vd',
  ),
  vertical: term(
    'vert|вертик|верт |(?:угол|углы|кут|кути) (?:накл|нахил)|(?:elevation|slope) angle|inclination|вк ',
    'ν|va|v angle',
  ),
  bearing: term('bearing|azimuth|дирекц|дир |азимут', 'α|az|azi|brg|wcb'),
  distance: term(
    'dist|length|длин|довж|расст|відст|віддал|пролож|проклад|плеч|дальном|далеком',
    '[dsl]|hd|km|км|гор прол',
  ),
  circle: term(
    'direction|circle|направлен|напрям|лимб|лімб|гк |(?:гор|отсчет|відлік)\\S* (?:по |за )?(?:гор\\S* )?(?:круг|кол)',
    'hz|ha|dir|hcr',
  ),
  face: term('положени\\S+ круг|положення к', 'face|круг|коло|кл кп|кп кл'),
  angle: term('angle|угол|угл[ыао]|кут |кути |кута |β', 'ang|beta'),
  north: term('north|север|північ'),
  east: term('east|восток|схід', 'e'),
  x: term('[xх] |абсцис'),
  y: term('[yу] |ординат'),
  heightRole: term('', '(?:type of|тип) [hн]'),
  height: term('height|elev|reduced level|высот|отметк|висот|позначк|відмітк|[hн] ', 'rl|level|alt|altitude'),
  reading: term('reading|отсчет|відлік|рейк'),
  role: term(
    '',
    '(?:point )?(?:type|kind|role|status|fix|fixed|known)|(?:тип|вид|статус)(?: пункт\\S*| точки)?|исходный|вихідний|obs\\S* type|(?:тип|вид) (?:изм|вим)\\S*',
  ),
  value: term('', 'value|observation|measurement|значение|значення|величина|измерение|вимір'),
  note: term('note|code|desc|remark|comment|прим |примеч|приміт|код|опис|коммент|комент'),
  page: term('', 'page|стр|страница|сторінка'),
  route: term('', '(?:№ |номер )?(?:traverse|ход|хода|хід|ходу)(?: no| №)?'),
  ends: term(
    '',
    '(?:№ |номер |назв\\S+ )?(?:line|side|leg|section|from to|сторон\\S|лини\\S|ліні\\S|секци\\S|секці\\S|от до|від до)',
  ),
  from: term('from |от |від |откуда|звідки|начал|почат|start', 'с|з|из|із'),
  to: term('to |до |куда|куди|конеч|конец|кінц|кінец|end |на (?:пункт|точк)', 'на|к|в'),
  target: term('target|sighted|цел[ьи] |ціл[ьі] |визир|візув|навед|наблюдаем|спостереж'),
  station: term('station|станц|стояни|стоянн|occupied|вершин', 'at|at point|stn|sta|ст'),
  name: term(
    'point|pt |pnt |name|id |bench ?mark|bm |mark |пункт|точ[кео]|тчк|имя |назв|наимен|наймен|імя |репер|пикет|пікет|марк[аи] ',
  ),
  number: term('', '(?:№|#|no|nr|num|p|number|номер)(?: ?п ?п| ?з ?п)?|n п п'),
  // What these mean depends on the other columns.
  n: term('', 'n'),
  v: term('', 'v'),
  z: term('', 'z'),
}
export type Quantity = keyof typeof QUANTITIES

const QUALIFIERS = {
  back: word(
    'back|bs |b s |rear |задн|назад|зад |обратн|зворотн|reverse|previous|prev |предыд|попередн|ориентир |орієнтир |reference ',
  ),
  fore: word('fore|fs |f s |forward|передн|вперед|пер |прям'),
  intermediate: word('intermediate|inter |int |is |i s |промеж|проміж'),
  left: word('left|to the right |clockwise |лев|лів|[кk]л |fl |f 1 |face (?:1|i|l) '),
  right: word('(?<!to the )right|прав|[кk]п |fr |f 2 |face (?:2|ii|r) '),
  second: word('red |красн|кр |червон|черв |2 |ii |second reading|nd '),
  first: word('black |черн|чорн|1 '),
  adjusted: word('corrected|adjusted|adj |исправл|испр |уравн|увязан|виправл|випр |зрівн|врівн|урівн'),
  mean: word('mean |average|avg |средн|ср |середн|сер '),
  coordinate: word('coord|координат'),
  measured: word('measured|observed|изм |измеренн|вим |виміря|horiz|hor |горизонтальн|гориз |гор '),
}
export type Qualifier = keyof typeof QUALIFIERS

const UNITS = {
  'us-ft': word('us (?:survey )?f(?:ee|oo)?t |usft |ft ?us |sft |survey f(?:ee|oo)?t |фут\\S* сша '),
  ft: word('ift |int(?:l|ernational)? f(?:ee|oo)?t |(?:межд|міжн)\\S* фут\\S* '),
  feet: word('ft |feet |foot |фут\\S* '),
  packed: word('dms |d m s |d+ mm ?ss\\S* |гмс |г м с |г+ мм ?сс |packed '),
  mm: word('mm |мм |millimet\\S+ |м[иі]л+[иі]метр\\S* '),
  cm: word('cm |см |centimet\\S+ |сантиметр\\S* '),
  km: word('km |км |kilomet\\S+ |к[иі]лометр\\S* '),
  m: / (?:m|м|met(?:re|er)s?|метр(?:ы|и|ах|ов|ів)?) $/,
  mgon: word('mgon |мгон '),
  cc: word('cc '),
  gon: word('gons? |grads? |g |гон\\S* '),
  foreign: word('yd |yards? |inch\\S* |chains? |links? |miles? |mils? |rad |radians? |рад |рад[иі]ан\\S* |дм |dm '),
}
const PARTS = {
  degrees: word('° |(?:decimal )?deg(?:rees?)? |dd |град(?:ус\\S*)? |гр '),
  minutes: word('′ |min(?:utes?|s)? |мин(?:ут\\S*)? |хв(?:илин\\S*)? '),
  seconds: word('″ |(?:arc ?)?sec(?:onds?|s)? |сек(?:унд\\S*)? '),
}
export type Unit = keyof typeof UNITS | keyof typeof PARTS

export interface Heading {
  text: string
  /** In lower case, each between spaces. */
  words: string
  quantity?: Quantity
  unit?: Unit
  qualifiers: Qualifier[]
}

const keysOf = <Key extends string>(table: Record<Key, unknown>): Key[] => Object.keys(table) as Key[]
const ASIDE = new RegExp(
  [...Object.values(UNITS), ...Object.values(PARTS)]
    .map(({ source }) => source)
    .concat(Object.values(QUALIFIERS).map(({ source }) => `${source}(?:(?<= )|\\S* )`))
    .join('|'),
)

function wordsOf(text: string): string {
  const words = text
    .slice(0, 200)
    .normalize()
    .replace(/(?<=[а-яі])-\s*\n\s*/g, '')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\b([hsvxyzne]|hz|hor|horiz|slope|vert|height|elev)(?=dist|angle|coord|diff)/g, '$1 ')
    .replaceAll('ё', 'е')
    .replaceAll('∆', 'δ')
    // CP866 has no Ukrainian і.
    .replace(/(?<=[а-я])i|(?<=[а-я])\?(?=[а-я])|i(?=[а-я])/g, 'і')
    .replace(/(?<=\p{L})['’ʼ](?=\p{L})/gu, '')
    .replace(/["″”]|''|′′|’’/g, ' ″ ')
    .replace(/['′’`´]/g, ' ′ ')
    .replace(/[°º˚]/g, ' ° ')
    .replace(/[σβ№]|\d+/g, ' $& ')
    .replace(/[^\p{L}\d№#°′″]+/gu, ' ')
  return ` ${words.trim()} `
}

function unitOf(words: string): Unit | undefined {
  const parts = keysOf(PARTS).filter((part) => PARTS[part].test(words))
  if (parts.length === 3) return 'packed'
  return keysOf(UNITS).find((unit) => UNITS[unit].test(words)) ?? (parts.length === 1 ? parts[0] : undefined)
}

export function readHeading(text: string): Heading {
  const words = wordsOf(text)
  let core = words
  while (ASIDE.test(core)) core = core.replace(ASIDE, ' ')
  const symbols = [words.trim(), core.trim()]
  const quantity = keysOf(QUANTITIES).find(
    (one) => QUANTITIES[one].word.test(words) || symbols.some((symbol) => QUANTITIES[one].symbol.test(symbol)),
  )
  const qualifiers = keysOf(QUALIFIERS).filter((one) => QUALIFIERS[one].test(words))
  return { text, words, quantity, unit: unitOf(words), qualifiers }
}

export function isTerm(text: string): boolean {
  if (!text || text.length > 120) return false
  const { quantity, unit, qualifiers } = readHeading(text)
  return (quantity ?? unit) !== undefined || qualifiers.some((one) => one !== 'first' && one !== 'second')
}

const ROLES = {
  fixed: /^(fix|known|control|held|исх|тверд|твёрд|опорн|вих[іи]д|відом|извест|(yes|y|true|1|да|так|\+|x|f)$)/i,
  rough: /^(rough|approx|new|free|unknown|adj|прибл|набл|определ|визнач|нов|предвар|попередн|(no|n|false|0|нет|ні)$)/i,
  datum: /^(datum|датум)/i,
}
export const roleOf = (text: string): string | undefined => keysOf(ROLES).find((role) => ROLES[role].test(text))

/** Known, new and the like, in full. A row that says so is a point, even if its name reads as a total. */
export const isRoleWord = (text: string): boolean => text.length > 2 && roleOf(text) !== undefined

/** The words of a table that has one measurement a row, and the column that each stands for. */
export function measuredIn(text: string): string | undefined {
  const { quantity } = readHeading(text)
  if (quantity === 'circle') return 'direction'
  if (quantity === 'height') return 'difference'
  return ['angle', 'distance', 'bearing', 'difference', 'zenith', 'slope'].find((one) => one === quantity)
}

const FOOT = word(
  'totals? |sums? |σ|итог|всего |сумм[аы] |разом |усього |всього |сум[аи] |підсум|невяз|допуст|misclos|mean |average |среднее |середнє |контроль |посторінк|постранич|check |f β |f ?[xyhs] |вычислил|проверил|составил|исполнит|обчисли|перевіри|склав |виконав|computed |checked |surveyor |signed |date |дата |notes? |примечани|примітк ',
)

const FOOT_ANYWHERE = word('total |sum |misclos|сумма |сума |невязк|допуст')

/** A total, a misclosure or a signature. */
export function isFootLabel(text: string): boolean {
  if (/^[Σ∑]|=/.test(text)) return true
  // “Check 1” is the name of a point.
  if (!/^\p{L}/u.test(text) || /^\p{L}+[- ]?\d+$/u.test(text)) return false
  const words = wordsOf(text)
  return words.search(FOOT) === 0 || FOOT_ANYWHERE.test(words)
}
