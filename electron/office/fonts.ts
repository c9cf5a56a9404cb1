import ranges from '@fontsource/roboto/unicode.json'

const FILES = import.meta.glob<string>(
  '../../node_modules/@fontsource/roboto/files/roboto-{latin,latin-ext,cyrillic,greek,math}-{400,500,700}-normal.woff2',
  {
    query: '?inline',
    import: 'default',
    eager: true,
  },
)

/** The statement's fonts as data, so that it prints the same on a machine that has none of them. */
export const FONT_FACES = Object.entries(FILES)
  .map(([path, data]) => {
    const [, subset, weight] = /roboto-([a-z-]+)-(\d+)-normal/.exec(path) ?? []
    return `@font-face{font-family:Roboto;font-weight:${weight};src:url(${data});unicode-range:${ranges[subset as keyof typeof ranges]}}`
  })
  .join('\n')

/** A script to await before printing. It loads every font, since those of the page margins are not asked for before then. */
export const FONTS_LOADED = 'Promise.all([...document.fonts].map((font) => font.load())).then(() => true)'
