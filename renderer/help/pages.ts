import { Marked } from 'marked'
import type { Language } from '../../shared/language/message'

const inDocs = <Value>(files: Record<string, Value>): Map<string, Value> =>
  new Map(Object.entries(files).map(([path, value]) => [path.replace('../../docs/', ''), value]))

// The manual itself, built in. It is our own text, so its markup is trusted.
const TEXTS = inDocs(
  import.meta.glob<string>(['../../docs/**/*.md', '!**/architecture.md'], {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
)
const PICTURES = inDocs(
  import.meta.glob<string>('../../docs/images/*.png', { query: '?url', import: 'default', eager: true }),
)

export const guideOf = (language: Language): string => (language === 'en' ? 'guide.md' : `guide.${language}.md`)

export const REFERENCE = [...TEXTS]
  .filter(([page]) => !page.startsWith('guide.'))
  .map(([page, text]) => ({ page, title: /^# (.*)/.exec(text)?.[1] ?? page }))
  .sort((one, other) => one.title.localeCompare(other.title))

export interface Page {
  html: string
  sections: string[]
}

/** A link to another page of the manual carries `data-page`; any other is left as plain text. */
export function pageOf(page: string): Page {
  const resolved = (href: string): string => decodeURI(new URL(href, `file:///${page}`).pathname.slice(1))
  const sections: string[] = []
  const markdown = new Marked({
    walkTokens(token) {
      if (token.type === 'heading' && token.depth === 2) sections.push(String(token.text))
    },
    renderer: {
      image: ({ href, text }) => `<img src="${PICTURES.get(resolved(href)) ?? ''}" alt="${text}">`,
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens)
        return TEXTS.has(resolved(href)) ? `<a href="#" data-page="${resolved(href)}">${words}</a>` : words
      },
    },
  })
  return { html: markdown.parse(TEXTS.get(page) ?? '', { async: false }), sections }
}
