import { Box, Button, Stack } from '@mui/material'
import type { ReactNode } from 'react'
import type { Logo } from '../../shared/fieldbook/printing'
import { refuse } from '../../shared/language/message'
import { attempt, useNotify } from '../app/notices'
import { chooseFile } from '../app/office'
import { useWriter } from '../app/writer'

/** Pixels: the largest printed size, at 500 to the inch. */
const [WIDEST, TALLEST] = [900, 240]

/** Drawn afresh as a small PNG, so that nothing but its pixels gets into a project or a statement. */
async function logoOf(file: File): Promise<Logo> {
  const picture = await createImageBitmap(file).catch(() => refuse('logo.unreadable', { name: file.name }))
  const scale = Math.min(1, WIDEST / picture.width, TALLEST / picture.height)
  const [width, height] = [picture.width, picture.height].map((size) => Math.max(1, Math.round(size * scale)))
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const small = await createImageBitmap(picture, { resizeWidth: width, resizeHeight: height, resizeQuality: 'high' })
  canvas.getContext('2d')?.drawImage(small, 0, 0)
  return { base64: canvas.toDataURL('image/png').split(',')[1], width, height }
}

export function LogoField({ logo, onChange }: { logo: Logo | null; onChange: (logo: Logo | null) => void }): ReactNode {
  const writer = useWriter()
  const notify = useNotify()
  async function choose(): Promise<void> {
    const file = await chooseFile('image/png,image/jpeg,image/bmp,image/gif,image/webp')
    if (file) onChange(await logoOf(file))
  }
  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
      {logo && (
        <Box
          component="img"
          alt={writer.text('logo.title')}
          src={`data:image/png;base64,${logo.base64}`}
          // White in either theme, like the paper that it is printed on.
          sx={{ maxHeight: 34, maxWidth: 90, bgcolor: '#fff' }}
        />
      )}
      <Button size="small" onClick={() => (logo ? onChange(null) : attempt(choose, notify))}>
        {writer.text(logo ? 'logo.remove' : 'logo.choose')}
      </Button>
    </Stack>
  )
}
