import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { correlata, pdfPages, scratchFolder } from '../../support/program'

// East is x here. A straight traverse due north, whose second side is `second` long where 100 m would fit.
const network = (
  second,
  control = '<point id="A" x="50" y="0" fix="xy"/><point id="C" x="50" y="200" fix="xy"/>',
) => `<gama-local><network axes-xy="en">
<parameters sigma-act="apriori"/><points-observations distance-stdev="10" angle-stdev="20">${control}
<obs><angle from="1" bs="A" fs="C" val="180-00-00"/><distance from="A" to="1" val="100"/><distance from="1" to="C" val="${second}"/></obs>
</points-observations></network></gama-local>`

function fileWith(content, name = 'input') {
  const path = join(scratchFolder(), name)
  writeFileSync(path, content)
  return path
}

test('adjust --json answers in the axes of the file, in metres and arcseconds', () => {
  const { status, stdout } = correlata('adjust', fileWith(network('100.02')), '--json', '--strict')
  expect(status).toBe(0)
  const result = JSON.parse(stdout)
  const near = (value) => expect.closeTo(value, 6)
  expect(result).toMatchObject({
    degreesOfFreedom: 1,
    varianceFactor: near(2),
    conditions: [],
    functions: [],
    suspects: [],
    undetermined: [],
    freeNetwork: false,
  })
  expect(result.points[2]).toMatchObject({
    id: '1',
    x: near(50),
    y: near(99.99),
    sy: near(0.01 / Math.SQRT2),
    sx: near((50 * 20) / 206_264.8),
    ellipse: { a: near(0.01 / Math.SQRT2) },
  })
  expect(result.observations.slice(0, 2)).toMatchObject([
    { kind: 'angle', from: '1', backsight: 'A', to: 'C', value: near(180), stdev: near(20), residual: near(0) },
    { kind: 'distance', from: '1', to: 'C', residual: near(-0.01), redundancy: near(0.5) },
  ])
  expect(result.traverses).toMatchObject([
    { points: ['A', '1', 'C'], angularMisclosure: null, linearMisclosure: near(0.02), length: near(200.02) },
  ])
})

test('a failed check is exit 0, and with --strict exit 1', () => {
  const path = fileWith(network('101'))
  expect([correlata('adjust', path).status, correlata('adjust', path, '--strict').status]).toEqual([0, 1])
  expect(correlata('adjust', path, '--lang', 'ru').stdout).toContain(
    'относительная невязка 1:201 хуже допустимой 1:2000',
  )
})

test('without control a network is free and says so; --control fixes it', () => {
  const path = fileWith(network('100', ''))
  expect(correlata('adjust', path).stdout).toContain('adjusted as a free network')
  const { points } = JSON.parse(
    correlata('adjust', path, '--json', '--control', fileWith('Name;North;East\nA;0;7\nC;200;7')).stdout,
  )
  expect(points[2]).toMatchObject({ x: expect.closeTo(7, 6), y: expect.closeTo(100, 6) })
})

test.each([
  [() => ['adjust', 'missing.gkf'], 'missing.gkf cannot be found'],
  [() => ['adjust', scratchFolder()], 'is a folder'],
  [() => ['adjust', fileWith('hello')], 'Nothing in the file was recognised'],
  [() => ['adjust', fileWith(network('x'))], 'Line 3: “x” is not a number'],
  [() => ['adjust', fileWith(network('100', '<point id="A" x="0" y="0" fix="xy"/>'))], 'They can turn about A'],
  [() => ['adjust', fileWith(network('100')), '--method', 'magic'], 'magic'],
  [() => ['statement', fileWith(network('100')), '--out', 'out.bmp'], 'must end in one of'],
  [() => ['convert', fileWith(network('100')), fileWith('kept', 'old.correlata')], 'never overwritten'],
])('a refusal is exit 2 with its cause, and no stack: %#', (words, cause) => {
  const { status, stdout, stderr } = correlata(...words())
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toContain(cause)
  expect(stderr).not.toMatch(/\n\s+at /)
})

test('a converted project gives the same result, and is not changed by being adjusted', () => {
  const source = fileWith(network('100.02'))
  const project = `${source}.correlata`
  expect(correlata('convert', source, project).status).toBe(0)
  const before = readFileSync(project)
  const [one, other] = [source, project].map((path) => ({
    ...JSON.parse(correlata('adjust', path, '--json').stdout),
    notes: [],
  }))
  expect(other).toEqual(one)
  expect(readFileSync(project).equals(before)).toBe(true)
})

test('statement writes HTML and PDF', async () => {
  const source = fileWith(network('100.02'))
  for (const extension of ['html', 'pdf'])
    expect(
      correlata('statement', source, '--out', `${source}.${extension}`, '--lang', 'uk', '--method', 'compass').status,
    ).toBe(0)
  expect(readFileSync(`${source}.html`, 'utf8')).toContain('>99,990<')
  expect((await pdfPages(readFileSync(`${source}.pdf`)))[0]).toMatch(/Відомість обчислення координат[^]*50,000 99,990/)
})

test('statement takes an order and papers, writes DOCX and XLSX, and never writes over its input', () => {
  const source = fileWith(network('100.02'))
  const flags = ['--statements', 'scheme,known', '--paper', 'Letter', '--a3', 'scheme', '--landscape', 'known']
  for (const extension of ['html', 'docx', 'xlsx']) {
    const { status, stdout, stderr } = correlata('statement', source, '--out', `${source}.${extension}`, ...flags)
    expect([status, stderr]).toEqual([0, ''])
    expect(stdout).toMatch(/Fingerprint of the data: [\dA-F-]{14}\n/)
  }
  expect(readFileSync(`${source}.html`, 'utf8')).toMatch(
    /<section class="A3-[^]*<svg[^]*<section class="Letter-landscape"/,
  )
  expect(readFileSync(`${source}.docx`, 'latin1')).toContain('word/document.xml')
  expect(readFileSync(`${source}.xlsx`, 'latin1')).toContain('xl/worksheets/sheet2.xml')
  expect(correlata('statement', source, '--add', `${source}.xlsx`, '--out', `${source}.xlsx`).stderr).toContain(
    'never overwritten',
  )
})

test('convert writes the result, and a bare list of points goes to an instrument', () => {
  const source = fileWith(network('100.02'))
  expect(correlata('convert', source, `${source}.xml`, '--format', 'landxml').status).toBe(0)
  expect(readFileSync(`${source}.xml`, 'utf8')).toContain('>99.990 50.000<')
  const list = fileWith('Name;North;East\nA;12.5;7')
  expect(correlata('convert', list, `${list}.gsi`).status).toBe(0)
  expect(readFileSync(`${list}.gsi`, 'utf8')).toBe(
    '*110001+000000000000000A 81..10+0000000000007000 82..10+0000000000012500 \r\n',
  )
})

test('the flags of an import say what a file leaves open', () => {
  const control = fileWith('Name;North;East\nA;0;0\nB;0;100')
  const day = fileWith('A;B;P;100;50')
  const flags = ['--table', 'observations', '--columns', 'station,backsight,target,angle,distance', '--angles', 'gon']
  const { points } = JSON.parse(correlata('adjust', day, '--control', control, '--json', ...flags).stdout)
  // A right angle from east is south.
  expect(points.at(-1)).toMatchObject({ id: 'P', x: expect.closeTo(-50, 6), y: expect.closeTo(0, 6) })
})
