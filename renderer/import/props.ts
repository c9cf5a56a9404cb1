import type { ImportChoices } from '../../shared/formats/choices'
import type { ImportPreview } from '../../shared/formats/preview'

export interface PreviewProps {
  preview: ImportPreview
  choices: ImportChoices
  onChange: (changes: Partial<ImportChoices>) => void
}
