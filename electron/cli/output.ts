import { once } from 'node:events'

/** Pieces this short die in the young generation; longer ones each take fresh pages from the system. */
const CHUNK = 200

/** A list whose items become JSON only as they are written. */
export class LazyList<Item> {
  constructor(
    readonly items: readonly Item[],
    readonly convert: (item: Item) => unknown,
  ) {}
}

function* piecesOf(fields: object): Generator<string> {
  let opening = '{'
  for (const [name, value] of Object.entries(fields) as [string, unknown][]) {
    yield `${opening}${JSON.stringify(name)}:`
    opening = ','
    if (!(value instanceof LazyList)) {
      yield JSON.stringify(value ?? null)
      continue
    }
    for (let at = 0; at < value.items.length; at += CHUNK)
      yield (at === 0 ? '[' : ',') + JSON.stringify(value.items.slice(at, at + CHUNK).map(value.convert)).slice(1, -1)
    yield value.items.length === 0 ? '[]' : ']'
  }
  yield '}\n'
}

/** Piece by piece: the result of a large network is longer than the longest string. */
export async function writeJson(fields: object): Promise<void> {
  for (const piece of piecesOf(fields)) if (!process.stdout.write(piece)) await once(process.stdout, 'drain')
}

/** With CORRELATA_TIMING set, says on standard error when each phase starts, for the benchmark. */
export function notePhase(phase: string): void {
  if (process.env.CORRELATA_TIMING)
    process.stderr.write(
      `${JSON.stringify({ phase, at: performance.now(), kilobytes: process.resourceUsage().maxRSS })}\n`,
    )
}
