import type { Language } from '../../language/message'

const lettersOf = (pairs: string): [string, string][] => pairs.split(' ').map((pair) => [pair[0], pair.slice(1)])

/** Letter by letter, much as in passports. The hard and soft signs are dropped. */
const RUSSIAN = new Map(
  lettersOf(
    'аa бb вv гg дd еe ёe жzh зz иi йi кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юiu яia іi їi єie ґg',
  ),
)
const UKRAINIAN = new Map([...RUSSIAN, ...lettersOf('гh иy')])

/** Plain ASCII with no blanks, and without the marks that instruments take for wildcards or delimiters. */
export function inLatin(text: string, language: Language): string {
  const letters = language === 'uk' ? UKRAINIAN : RUSSIAN
  return text
    .replace(/\p{Script=Cyrillic}/gu, (letter) => {
      const small = letter.toLowerCase()
      const latin = letters.get(small) ?? '_'
      return letter === small ? latin : latin.charAt(0).toUpperCase() + latin.slice(1)
    })
    .replaceAll('№', 'N')
    .replace(/[′’ʼ]/g, "'")
    .replace(/[–—−]/g, '-')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(?:[^!-~]|[*?,;])+/g, '_')
}
