import { Box, Button, Dialog, List, ListItem, ListItemButton, ListSubheader, Stack, Typography } from '@mui/material'
import { type MouseEvent, type ReactNode, useEffect, useMemo, useState } from 'react'
import type { Welcome } from '../../shared/api'
import { useWriter } from '../app/writer'
import { REFERENCE, guideOf, pageOf } from './pages'

const TEXT_STYLE = {
  flex: 1,
  overflow: 'auto',
  px: 4,
  pb: 4,
  fontSize: 14,
  lineHeight: 1.55,
  'h1, h2, h3': { fontWeight: 500, scrollMarginTop: 12 },
  img: { maxWidth: '100%', border: 1, borderColor: 'divider' },
  table: { borderCollapse: 'collapse', my: 1 },
  'th, td': { border: 1, borderColor: 'divider', px: 1, py: 0.5, textAlign: 'left', verticalAlign: 'top' },
  code: { bgcolor: 'action.hover', px: 0.5, borderRadius: 0.5 },
  pre: { whiteSpace: 'pre-wrap' },
  a: { color: 'primary.main' },
}

/** The list of keys is the guide's last section. */
const LAST = -1

interface Props {
  topic: 'help' | 'keys'
  welcome: Welcome
  onClose: () => void
}

export default function HelpDialog({ topic, welcome: { version, log }, onClose }: Props): ReactNode {
  const writer = useWriter()
  const guide = guideOf(writer.language)
  const [place, setPlace] = useState<{ page: string; section?: number }>({
    page: guide,
    section: topic === 'keys' ? LAST : undefined,
  })
  const { sections } = useMemo(() => pageOf(guide), [guide])
  const markup = useMemo(() => ({ __html: pageOf(place.page).html }), [place.page])
  const [article, setArticle] = useState<HTMLElement | null>(null)
  useEffect(() => {
    if (!article) return
    const show = (): void => {
      if (place.section === undefined) article.scrollTo(0, 0)
      else [...article.querySelectorAll('h2')].at(place.section)?.scrollIntoView()
    }
    // A picture that arrives pushes the section down.
    for (const picture of article.querySelectorAll('img')) picture.onload = show
    show()
    article.focus()
  }, [article, place])

  function follow(event: MouseEvent): void {
    const page = event.target instanceof Element && event.target.closest('a')?.dataset.page
    if (!page) return
    event.preventDefault()
    setPlace({ page })
  }
  const entry = (title: string, page: string, section?: number): ReactNode => (
    <ListItem key={`${page} ${title}`} disablePadding>
      <ListItemButton
        selected={page === place.page && section === (place.section === LAST ? sections.length - 1 : place.section)}
        onClick={() => setPlace({ page, section })}
        sx={{ py: 0.25, fontSize: 13 }}
      >
        {title}
      </ListItemButton>
    </ListItem>
  )
  return (
    <Dialog
      open
      onClose={onClose}
      fullWidth
      maxWidth="lg"
      slotProps={{ paper: { 'aria-label': writer.text('menu.help'), sx: { height: '100%' } } }}
    >
      <Stack direction="row" sx={{ flex: 1, minHeight: 0 }}>
        <List dense sx={{ width: 280, flex: 'none', overflow: 'auto', borderRight: 1, borderColor: 'divider' }}>
          <ListSubheader disableSticky>{writer.text('action.help')}</ListSubheader>
          {sections.map((title, at) => entry(title, guide, at))}
          <ListSubheader disableSticky>{writer.text('help.reference')}</ListSubheader>
          {REFERENCE.map(({ title, page }) => entry(title, page))}
        </List>
        <Box
          ref={setArticle}
          component="article"
          lang={place.page === guide ? writer.language : 'en'}
          tabIndex={0}
          onClick={follow}
          dangerouslySetInnerHTML={markup}
          sx={{ ...TEXT_STYLE, outlineOffset: -2 }}
        />
      </Stack>
      <Stack direction="row" sx={{ alignItems: 'center', px: 2, py: 1, borderTop: 1, borderColor: 'divider' }}>
        <Typography variant="body2" sx={{ flex: 1, color: 'text.secondary', overflowWrap: 'anywhere' }}>
          {writer.text('help.footer', { version, log })}
        </Typography>
        <Button onClick={onClose}>{writer.text('action.closeDialog')}</Button>
      </Stack>
    </Dialog>
  )
}
