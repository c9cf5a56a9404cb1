import { z } from 'zod'
import { refuse } from '../language/message'

export const FUNCTION_KINDS = ['x', 'y', 'z', 'bearing', 'distance', 'area', 'ellipse'] as const
export type FunctionKind = (typeof FUNCTION_KINDS)[number]

/** A quantity whose accuracy is asked for. `ellipse` asks for the relative ellipse of two points. */
export const functionSchema = z.object({
  kind: z.enum(FUNCTION_KINDS),
  points: z.array(z.string().max(2000)).max(10_000),
})
export type FunctionRequest = z.infer<typeof functionSchema>

export const functionId = ({ kind, points }: FunctionRequest): string => [kind, ...points].join(':')

export function hasItsPoints({ kind, points }: FunctionRequest): boolean {
  if (new Set(points).size < points.length) return false
  return kind === 'area' ? points.length >= 3 : points.length === (kind.length === 1 ? 1 : 2)
}

/** Splits a list into names that are known. A name may itself hold the separator. */
function splitNames(list: string, separator: RegExp, names: ReadonlySet<string>): string[] {
  const parts = list.split(new RegExp(`(${separator.source})`))
  const found: string[] = []
  for (let first = 0; first < parts.length;) {
    let end = Math.min(parts.length, first + 19)
    while (end > first + 1 && !names.has(parts.slice(first, end).join(''))) end -= 2
    found.push(parts.slice(first, end).join(''))
    first = end + 1
  }
  return found.filter(Boolean)
}

/** A list of names as people type one. */
export function typedNames(list: string, names: ReadonlySet<string>): string[] {
  return splitNames(list.trim().normalize(), /\s*[,;]\s*|\s+/, names)
}

export function parseFunction(id: string, names: ReadonlySet<string>): FunctionRequest {
  const kind = FUNCTION_KINDS.find((one) => id.startsWith(`${one}:`))
  const request = kind && { kind, points: splitNames(id.slice(kind.length + 1), /:/, names) }
  if (!request || !hasItsPoints(request)) refuse('function.badId', { id })
  const unknown = request.points.filter((point) => !names.has(point))
  return unknown.length > 0 ? refuse('function.noPoint', { id, points: { names: unknown } }) : request
}
