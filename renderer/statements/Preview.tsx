import { Box } from '@mui/material'
import { type ReactNode, type Ref, useRef, useState } from 'react'
import type { Writer } from '../../shared/language/writer'
import { INK } from '../app/ink'
import { useWriter } from '../app/writer'
import { useViewport } from '../widgets/viewport'

const PIXELS_IN_MM = 96 / 25.4
const SURROUND = 50
/** The sheets stay white paper, and the theme shows round them. */
const BARE_SURROUND = '<style>@media screen { html { background: none; scrollbar-color: #8792a0 transparent } }</style>'

interface Props {
  html: string
  /** In the statements' language. Null where the page is cut short, so that its sheets cannot be counted. */
  sheetWriter: Writer | null
  onLoad: () => void
  ref: Ref<HTMLIFrameElement>
}

/** A screen has no page margins to count in, so the foot of each sheet is put there from outside. */
function numberSheets(page: Document, writer: Writer): void {
  const sheets = [...page.querySelectorAll('section')].flatMap((section) => {
    const style = getComputedStyle(section)
    const [height, pitch] = [
      parseFloat(style.getPropertyValue('--sheet')) * PIXELS_IN_MM,
      parseFloat(style.getPropertyValue('--room')) * PIXELS_IN_MM + parseFloat(style.rowGap),
    ]
    // A browser that cannot cut the section into sheets has no gap, and gets no numbers.
    const length = Math.round(section.offsetHeight / pitch) || 0
    return Array.from({ length }, (_, at) => ({ section, top: at * pitch + height - 9 * PIXELS_IN_MM }))
  })
  sheets.forEach(({ section, top }, at) => {
    const foot = section.appendChild(page.createElement('div'))
    foot.className = 'foot'
    foot.style.top = `${top}px`
    foot.textContent = writer.text('statement.sheetOf', { page: at + 1, pages: sheets.length })
  })
}

/** Keys pressed in a frame never reach the window round it, which has the shortcuts. */
function passOnShortcut(event: KeyboardEvent): void {
  if ((event.altKey || event.ctrlKey || event.metaKey) && !window.dispatchEvent(new KeyboardEvent('keydown', event)))
    event.preventDefault()
}

/** The very page that is printed, in a frame that runs no script, shrunk to fit. */
export function Preview({ html, sheetWriter, onLoad, ref }: Props): ReactNode {
  const writer = useWriter()
  const box = useRef<HTMLDivElement>(null)
  const { width, height } = useViewport(box)
  const [widest, setWidest] = useState(297 * PIXELS_IN_MM)
  // No style rule matches a frame that has the focus.
  const [hasFocus, setFocus] = useState(false)
  const scale = Math.min(1, width / (widest + SURROUND)) || 1

  async function settle(page: Document | null): Promise<void> {
    if (page) {
      page.addEventListener('keydown', passOnShortcut)
      for (const type of ['focus', 'blur']) page.defaultView?.addEventListener(type, () => setFocus(type === 'focus'))
      setFocus(page.hasFocus())
      await page.fonts.ready
      setWidest([...page.querySelectorAll('section')].reduce((most, { offsetWidth }) => Math.max(most, offsetWidth), 0))
      if (sheetWriter) numberSheets(page, sheetWriter)
    }
    onLoad()
  }
  return (
    <Box
      ref={box}
      sx={{
        height: '100%',
        overflow: 'hidden',
        bgcolor: INK.desk,
        border: 2,
        borderColor: hasFocus ? 'primary.main' : INK.desk,
      }}
    >
      <iframe
        ref={ref}
        title={writer.text('statements.preview')}
        sandbox="allow-same-origin allow-modals"
        srcDoc={html + BARE_SURROUND}
        onLoad={(event) => void settle(event.currentTarget.contentDocument)}
        style={{
          display: 'block',
          border: 0,
          // A frame is transparent only while its scheme is that of its page.
          colorScheme: 'light',
          width: width / scale,
          height: height / scale,
          transform: `scale(${scale})`,
          transformOrigin: '0 0',
        }}
      />
    </Box>
  )
}
