import type { ExampleId } from '../../shared/api'
import { type FieldBook, fieldBookSchema } from '../../shared/fieldbook/fieldbook'
import { DEFAULT_SETTINGS } from '../../shared/fieldbook/settings'

const FILES = import.meta.glob<{ settings: object; sheets: unknown }>('../../resources/examples/*.json', {
  import: 'default',
  eager: true,
})

export function exampleBook(id: ExampleId, title: string): FieldBook {
  const { settings, sheets } = FILES[`../../resources/examples/${id}.json`]
  return fieldBookSchema.parse({ settings: { ...DEFAULT_SETTINGS, ...settings, title }, sheets })
}
