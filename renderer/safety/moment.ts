import type { Language } from '../../shared/language/message'

/** In this PC's time zone. English gets the year first, which no one can misread. */
export const momentText = (time: string, language: Language): string =>
  new Date(time).toLocaleString(language === 'en' ? 'sv' : language)
