import AddIcon from '@mui/icons-material/Add'
import FolderOpenIcon from '@mui/icons-material/FolderOpenOutlined'
import { Box, Button, List, ListItem, ListItemButton, ListItemText, Paper, Stack, Typography } from '@mui/material'
import { type ReactNode, useEffect } from 'react'
import icon from '../../resources/icon.svg'
import { type Command, EXAMPLE_IDS, type ExampleId, type Welcome } from '../../shared/api'
import { useWriter } from '../app/writer'

interface Entry {
  title: string
  detail: string
  open: () => void
}

function Shelf({ title, entries, empty }: { title: string; entries: Entry[]; empty?: string }): ReactNode {
  return (
    <Paper
      component="section"
      aria-label={title}
      sx={{ flex: 1, minWidth: 0, display: 'flex', flexDirection: 'column' }}
    >
      <Typography
        component="h2"
        sx={{ px: 2, py: 1.5, fontWeight: 500, fontSize: 15, borderBottom: 1, borderColor: 'divider' }}
      >
        {title}
      </Typography>
      {entries.length === 0 && <Typography sx={{ p: 2, color: 'text.secondary' }}>{empty}</Typography>}
      <List dense sx={{ overflow: 'auto' }}>
        {entries.map(({ title: name, detail, open }) => (
          <ListItem key={detail} disablePadding>
            <ListItemButton onClick={open}>
              <ListItemText
                primary={name}
                secondary={detail}
                slotProps={{
                  primary: { noWrap: true, sx: { fontSize: 14, color: 'primary.main' } },
                  secondary: { noWrap: true, title: detail },
                }}
              />
            </ListItemButton>
          </ListItem>
        ))}
      </List>
    </Paper>
  )
}

interface Props {
  welcome: Welcome
  run: (command: Command) => void
  onExample: (id: ExampleId) => void
  corner: ReactNode
}

export function StartPage({ welcome, run, onExample, corner }: Props): ReactNode {
  const writer = useWriter()
  useEffect(() => {
    document.title = 'Correlata'
  }, [])
  const recent = welcome.recent.map(({ title, path }) => ({
    title,
    detail: path,
    open: () => run({ type: 'open-recent', path }),
  }))
  const examples = EXAMPLE_IDS.map((id) => ({
    title: writer.text(`example.${id}`),
    detail: writer.text(`example.${id}.about`),
    open: () => onExample(id),
  }))
  return (
    <Stack component="main" spacing={3} sx={{ height: '100%', maxWidth: 1040, mx: 'auto', px: 3, pt: 6, pb: 3 }}>
      <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
        <img src={icon} alt="" width={56} height={56} />
        <Box sx={{ flex: 1 }}>
          <Typography variant="h4" component="h1" sx={{ fontWeight: 500 }}>
            Correlata
          </Typography>
          <Typography sx={{ color: 'text.secondary' }}>{writer.text('start.tagline')}</Typography>
        </Box>
        {corner}
      </Stack>
      <Stack direction="row" spacing={1.5} sx={{ alignItems: 'center' }}>
        <Button
          autoFocus
          disableFocusRipple
          variant="contained"
          size="large"
          startIcon={<AddIcon />}
          onClick={() => run({ type: 'new' })}
          sx={{ flex: 'none' }}
        >
          {writer.text('action.new')}
        </Button>
        <Button
          variant="outlined"
          size="large"
          startIcon={<FolderOpenIcon />}
          onClick={() => run({ type: 'open' })}
          sx={{ flex: 'none' }}
        >
          {writer.text('action.open')}
        </Button>
        <Typography sx={{ flex: 1, color: 'text.secondary', pl: 1 }}>{writer.text('start.opens')}</Typography>
        <Button onClick={() => run({ type: 'backups' })} sx={{ flex: 'none' }}>
          {writer.text('action.backups')}
        </Button>
      </Stack>
      <Stack direction="row" spacing={3} sx={{ flex: 1, minHeight: 0 }}>
        <Shelf title={writer.text('start.recent')} entries={recent} empty={writer.text('start.noRecent')} />
        <Shelf title={writer.text('start.examples')} entries={examples} />
      </Stack>
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {writer.text('start.footer', { version: welcome.version, folder: welcome.projectsFolder })}
      </Typography>
    </Stack>
  )
}
