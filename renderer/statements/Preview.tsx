import { Box } from '@mui/material'
import { type ReactNode, type Ref, useRef } from 'react'
import { useWriter } from '../app/writer'
import { useViewport } from '../widgets/viewport'

/** A landscape A4 sheet with its surround, in CSS pixels. */
const SHEET_WIDTH = 1180

interface Props {
  html: string
  onLoad: () => void
  ref: Ref<HTMLIFrameElement>
}

/** The very page that is printed, in a frame that runs no script, shrunk to fit. */
export function Preview({ html, onLoad, ref }: Props): ReactNode {
  const writer = useWriter()
  const box = useRef<HTMLDivElement>(null)
  const { width, height } = useViewport(box)
  const scale = Math.min(1, width / SHEET_WIDTH) || 1
  return (
    <Box ref={box} sx={{ height: '100%', overflow: 'hidden' }}>
      <iframe
        ref={ref}
        title={writer.text('statements.preview')}
        sandbox="allow-same-origin allow-modals"
        srcDoc={html}
        onLoad={onLoad}
        style={{
          display: 'block',
          border: 0,
          width: width / scale,
          height: height / scale,
          transform: `scale(${scale})`,
          transformOrigin: '0 0',
        }}
      />
    </Box>
  )
}
