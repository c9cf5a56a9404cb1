// Times the whole command on large networks. `npm run bench -- 10000` leaves out those with more points.
import { spawnSync } from 'node:child_process'
import console from 'node:console'
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { performance } from 'node:perf_hooks'
import process from 'node:process'
import { gridNetwork } from '../support/large-network.js'
import { randomOf } from '../support/random.js'

const root = join(import.meta.dirname, '..', '..')
const reference = join(root, '..', 'shared')
const folder = mkdtempSync(join(tmpdir(), 'correlata-bench-'))
const largest = Number(process.argv[2] ?? Infinity)
const RUNS = 7
/** Gama's memory grows with the square of the points. */
const MOST_FOR_GAMA = 2500

const INPUTS = [
  {
    points: 833,
    path: join(reference, 'cases', 'general-networks', 'railway-survey.gkf'),
    name: 'railway survey',
    aim: [8, 10_000],
  },
  { points: 144, name: '144, by conditions', flags: ['--method', 'conditions'] },
  { points: 1024 },
  { points: 2500, isRough: true, aim: [8, 10_000] },
  ...[true, false].map((isRough) => ({ points: 10_000, isRough, aim: [25, 10_000] })),
  ...[true, false].map((isRough) => ({ points: 100_000, isRough, aim: [20, 100_000] })),
]

const medianOf = (runs) => runs.toSorted((one, other) => one.seconds - other.seconds)[runs.length >> 1]

function timed(command, words, options) {
  const start = performance.now()
  const run = spawnSync(command, words, { encoding: 'utf8', ...options })
  return { ...run, seconds: (performance.now() - start) / 1000 }
}

const cholmod = join(reference, 'tools', 'cholmod-baseline.py')
const python =
  existsSync(cholmod) && ['python3', '/usr/bin/python3'].find((one) => timed(one, [cholmod, '100']).status === 0)

/** One factorisation by CHOLMOD, where the tool and a Python that can run it are present. */
function baseline(points) {
  return { seconds: python ? JSON.parse(timed(python, [cholmod, String(points)]).stdout).factorisation : null }
}

function adjust(path, flags = []) {
  const output = openSync(join(folder, 'result.json'), 'w')
  const run = timed(
    process.execPath,
    [join(root, 'electron', 'cli', 'correlata.cjs'), 'adjust', path, '--json', ...flags],
    {
      stdio: ['ignore', output, 'pipe'],
      env: { ...process.env, CORRELATA_TIMING: '1' },
    },
  )
  closeSync(output)
  const marks = run.stderr.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []))
  // Status 1 is a result whose checks failed, which a real survey may well have.
  if (run.status > 1 || marks.at(-1)?.phase !== 'end') throw new Error(`${path} was not adjusted: ${run.stderr}`)
  const phases = { start: marks[0].at }
  marks
    .slice(0, -1)
    .forEach(({ phase, at }, index) => (phases[phase] = (phases[phase] ?? 0) + marks[index + 1].at - at))
  return { seconds: run.seconds, megabytes: marks.at(-1).kilobytes / 1024, phases }
}

/** So that a quick wrong answer does not pass for a quick answer. */
function furthestFrom(truth) {
  const text = readFileSync(join(folder, 'result.json'))
  const start = text.indexOf('"points":[')
  const { points } = JSON.parse(`{${text.subarray(start, text.indexOf(',"observations":[', start))}}`)
  const found = new Map(points.map((point) => [point.id, point]))
  return truth.reduce((most, { id, x, y }) => Math.max(most, Math.hypot(found.get(id).x - x, found.get(id).y - y)), 0)
}

try {
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`)
  const hasGama = !timed('gama-local', ['--version']).error
  for (const { points, isRough, name, aim, flags, path = join(folder, 'network.gkf') } of INPUTS) {
    const isMade = path.startsWith(folder)
    if (points > largest || (!isMade && !existsSync(path))) continue
    const made = isMade ? gridNetwork(randomOf(1), points, { isRough }) : null
    if (made) writeFileSync(path, made.text)
    // In turn, since the speed of a machine wanders from one second to the next.
    const pairs = Array.from({ length: points > 10_000 ? 1 : RUNS }, () => [
      aim && baseline(aim[1]),
      adjust(path, flags),
    ])
    const c = aim && medianOf(pairs.map(([one]) => one)).seconds
    const { seconds, megabytes, phases } = medianOf(pairs.map(([, one]) => one))
    console.log(
      `\n${name ?? `${points} points${isRough ? ', rough coordinates' : ''}`}: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`,
    )
    console.log(
      `  ${Object.entries(phases)
        .map(([phase, time]) => `${phase} ${(time / 1000).toFixed(2)}`)
        .join(', ')}`,
    )
    if (c) console.log(`  ${(seconds / c).toFixed(1)} × C(${aim[1]}) = ${c.toFixed(3)} s; the aim is ${aim[0]} ×`)
    if (made) console.log(`  furthest from the truth: ${(1000 * furthestFrom(made.truth)).toFixed(1)} mm`)
    if (hasGama && points <= MOST_FOR_GAMA) {
      const gama = timed('gama-local', [path, '--algorithm', 'envelope', '--xml', join(folder, 'gama.xml')])
      console.log(`  gama-local: ${gama.status === 0 ? `${gama.seconds.toFixed(2)} s` : 'failed'}`)
    }
  }
} finally {
  rmSync(folder, { recursive: true })
}
