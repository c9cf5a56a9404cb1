import type { ConditionSolution } from '../adjustment/conditions/adjust'
import type { Solution } from '../adjustment/solution'
import type { Step } from '../construction/frame'
import type { Guide } from '../construction/necessary'
import { sum } from '../network/plane'
import { type CentralSystem, findCentralSystems } from '../network/shapes/central-systems'
import { findHansenFigures } from '../network/shapes/hansen'
import { type QuadrangleChain, findQuadrangleChains } from '../network/shapes/quadrangle-chain'
import type { Sights } from '../network/sights'
import { byPropagation } from './closure'
import { describeHansen } from './hansen'
import { describeQuadrangles } from './quadrangles'
import type { Workings } from './workings'

/** The figures of the published methods that a network holds, whatever its names and its orientation. */
export class Shapes {
  readonly guide: Guide
  private readonly systems: CentralSystem[]
  private readonly chains: QuadrangleChain[]

  constructor(
    private readonly sights: Sights,
    private readonly solution: Solution,
  ) {
    const { state, points } = solution
    this.systems = findCentralSystems(sights, state, points)
    const centres = new Set(this.systems.map(({ centre }) => centre))
    this.chains = findQuadrangleChains(
      sights,
      state,
      points.filter((point) => !centres.has(point)),
    )
    const intersection = (point: number, from: number[]): Step => ({ kind: 'angular-intersection', point, from })
    const triangles = this.systems.map((system) => system.triangles)
    const laterBetas = triangles.flatMap((ring) => ring.slice(1, -1).flatMap(({ angles }) => angles[1].observations))
    const apart = sights.network.observations.filter(
      ({ kind, from, to, backsight }) =>
        kind === 'angle' && centres.has(from) && (centres.has(to) || centres.has(backsight)),
    )
    this.guide = {
      steps: [
        ...this.systems.map(({ centre, triangles: [{ first, second }] }) => intersection(centre, [first, second])),
        ...this.chains.flatMap(({ start, rungs }) =>
          rungs.map(({ point, opposite }, at) =>
            intersection(point, [at === 0 ? start : rungs[at - 1].point, opposite]),
          ),
        ),
      ],
      // As Goncharov has it: α1 and β1 fix a centre, and the typical conditions are those of the later angles β
      // and of the lines between centres.
      necessary: new Set(triangles.flatMap(([{ angles }]) => [...angles[0].observations, ...angles[1].observations])),
      typical: new Set([...laterBetas.filter(({ kind }) => kind === 'angle'), ...apart]),
      apart: new Set(apart),
    }
  }

  describe(conditions: ConditionSolution | null): Pick<Workings, 'hansen' | 'quadrangles' | 'central'> {
    const { network } = this.sights
    const nameOf = (point: number): string => network.points[point].id
    const adjusted = new Set(this.solution.points)
    return {
      hansen: findHansenFigures(this.sights).flatMap((figure) =>
        adjusted.has(figure.p) && adjusted.has(figure.q) ? describeHansen(figure, network) : [],
      ),
      quadrangles: conditions
        ? this.chains.flatMap((chain) => describeQuadrangles(chain, conditions, this.sights))
        : [],
      central: this.systems.map(({ centre, triangles }) => ({
        centre: nameOf(centre),
        triangles: triangles.map(({ first, second, angles }) => {
          const values = angles.map(({ value }) => value)
          return {
            points: [first, second].map(nameOf),
            angles: values,
            misclosure: byPropagation(sum(values) - Math.PI, Math.hypot(...angles.map(({ stdev }) => stdev))),
          }
        }),
      })),
    }
  }
}
