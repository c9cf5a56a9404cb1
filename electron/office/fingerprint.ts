import { createHash } from 'node:crypto'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { DEFAULT_SETTINGS, type Settings } from '../../shared/fieldbook/settings'

/** These change no figure. */
const CAPTIONS: (keyof Settings)[] = [
  'title',
  'customer',
  'organisation',
  'logo',
  'computedBy',
  'checkedBy',
  'approvedBy',
  'date',
  'plan',
]

/** The same text whatever order the cells of a row were typed in. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    typeof inner === 'object' && inner !== null && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([one], [other]) => (one < other ? -1 : 1)))
      : inner,
  )
}

/** Only what differs from the defaults, so that a setting which a later version adds leaves the fingerprint as it was. */
function departures(value: unknown, usual: unknown): unknown {
  if (canonical(value) === canonical(usual)) return undefined
  if (typeof usual !== 'object' || usual === null || Array.isArray(usual)) return value
  const usuals = new Map(Object.entries(usual))
  return Object.fromEntries(
    Object.entries(value as object).map(([key, inner]) => [key, departures(inner, usuals.get(key))]),
  )
}

/** Twelve digits of the SHA-256 of all that the figures depend on. */
export function fingerprintOf({ settings, sheets }: FieldBook): string {
  const figures = { ...settings, ...Object.fromEntries(CAPTIONS.map((name) => [name, DEFAULT_SETTINGS[name]])) }
  const hash = createHash('sha256').update(canonical(departures(figures, DEFAULT_SETTINGS) ?? {}))
  for (const { head, rows } of sheets) {
    hash.update(canonical(head))
    for (const row of rows) hash.update(canonical(row))
  }
  return hash
    .digest('hex')
    .slice(0, 12)
    .toUpperCase()
    .replace(/.{4}(?=.)/g, '$&-')
}
