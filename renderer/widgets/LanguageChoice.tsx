import { ToggleButton, ToggleButtonGroup } from '@mui/material'
import type { ReactNode } from 'react'
import { LANGUAGES, type Language } from '../../shared/language/message'
import { useWriter } from '../app/writer'

// Each in its own language, so that it can be found from any other.
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', ru: 'Русский', uk: 'Українська' }
const shortName = (language: Language): string => LANGUAGE_NAMES[language].slice(0, 3)

export function LanguageChoice({ onChange }: { onChange: (language: Language) => void }): ReactNode {
  const writer = useWriter()
  return (
    <ToggleButtonGroup
      exclusive
      onMouseDown={(event) => event.preventDefault()}
      size="small"
      value={writer.language}
      aria-label={writer.text('setting.language')}
      onChange={(_, language: Language | null) => language && onChange(language)}
    >
      {LANGUAGES.map((language) => (
        <ToggleButton
          key={language}
          value={language}
          // Voice control goes by what is written on a button, so that must be part of its name.
          aria-label={`${shortName(language)}, ${LANGUAGE_NAMES[language]}`}
          title={LANGUAGE_NAMES[language]}
          sx={{ py: 0.25, px: 1 }}
        >
          {shortName(language)}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  )
}
