// Plain JavaScript, because the benchmark runs it without a build.
const GON = Math.PI / 200
const NEIGHBOURS = [[0, 1], [1, 0], [1, 1], [0, -1], [-1, 0], [-1, -1]] // prettier-ignore

/**
 * A jittered grid with sides of about 300 m, as Gama XML. Each station sights up to six neighbours, to 6 cc and 3 mm.
 * By default one point in 100 is fixed, and no two of those see each other.
 */
export function gridNetwork(random, count, options = {}) {
  const side = Math.round(Math.sqrt(count))
  const {
    kinds = ['direction', 'distance'],
    isRough = false,
    isStation = () => true,
    isFixed = (row, column) => [row, column].every((at) => at % 10 === 0),
  } = options
  const grid = Array.from({ length: side }, (_, row) =>
    Array.from({ length: side }, (_, column) => ({
      id: `P${row}_${column}`,
      row,
      column,
      x: 6_200_000 + 300 * row + Math.round(random.uniform(-6e5, 6e5)) / 1e4,
      y: 7_400_000 + 300 * column + Math.round(random.uniform(-6e5, 6e5)) / 1e4,
    })),
  )
  const truth = grid.flat()
  const lines = truth.map(({ id, row, column, x, y }) =>
    isFixed(row, column)
      ? `<point id="${id}" x="${x.toFixed(4)}" y="${y.toFixed(4)}" fix="xy"/>`
      : `<point id="${id}"${isRough ? ` x="${x.toFixed(1)}" y="${y.toFixed(1)}"` : ''} adj="xy"/>`,
  )
  for (const from of truth.filter(({ row, column }) => isStation(row, column))) {
    const zero = random.uniform(0, 400)
    lines.push(`<obs from="${from.id}">`)
    for (const to of (options.neighbours ?? NEIGHBOURS).flatMap(
      ([up, on]) => grid[from.row + up]?.[from.column + on] ?? [],
    )) {
      const [dx, dy] = [to.x - from.x, to.y - from.y]
      const values = {
        direction: ((Math.atan2(dy, dx) / GON - zero + 0.0006 * random.normal() + 800) % 400).toFixed(5),
        distance: (Math.hypot(dx, dy) + 0.003 * random.normal()).toFixed(4),
      }
      for (const kind of kinds) lines.push(`<${kind} to="${to.id}" val="${values[kind]}"/>`)
    }
    lines.push('</obs>')
  }
  const text = `<?xml version="1.0"?>
<gama-local xmlns="http://www.gnu.org/software/gama/gama-local"><network>
<parameters sigma-apr="1" sigma-act="apriori"/>
<points-observations direction-stdev="6" distance-stdev="3">
${lines.join('\n')}
</points-observations></network></gama-local>
`
  return { truth, text }
}
