import CheckIcon from '@mui/icons-material/Check'
import ExpandMoreIcon from '@mui/icons-material/ExpandMore'
import RedoIcon from '@mui/icons-material/Redo'
import UndoIcon from '@mui/icons-material/Undo'
import { Box, Button, Menu, MenuItem, Stack, Tab, Tabs, Typography } from '@mui/material'
import { type ReactNode, useState } from 'react'
import icon from '../../resources/icon.svg'
import type { Command } from '../../shared/api'
import { desktop } from '../app/office'
import { useWriter } from '../app/writer'
import { ToolButton } from '../widgets/ToolButton'
import { useProject } from './store'

export const TABS = ['fieldbook', 'results', 'statements', 'tools', 'settings'] as const
export type TabId = (typeof TABS)[number]

const FILE_ITEMS = [
  ['new', 'action.new'],
  ['open', 'action.open'],
  ['import', 'action.import'],
  ['export', 'action.export'],
  ['save-as', 'action.saveAs'],
  ...(desktop ? [] : ([['download', 'action.download']] as const)),
  ['rename', 'action.rename'],
  ['changes', 'action.changes'],
  ['backups', 'action.backups'],
  ['close', 'action.close'],
] as const

interface Props {
  tab: TabId
  onTab: (tab: TabId) => void
  run: (command: Command) => void
  corner: ReactNode
}

export function ProjectBar({ tab, onTab, run, corner }: Props): ReactNode {
  const writer = useWriter()
  const { store, book, canUndo, canRedo, isSaved, saveFault, revision } = useProject()
  const isReadOnly = store.readOnlyAt === revision
  const [anchor, setAnchor] = useState<HTMLElement | null>(null)
  return (
    <Stack
      component="header"
      direction="row"
      spacing={1}
      sx={{ alignItems: 'center', px: 1.5, bgcolor: 'background.paper', borderBottom: 1, borderColor: 'divider' }}
    >
      <img src={icon} alt="" width={26} height={26} />
      <Button
        color="inherit"
        aria-haspopup="menu"
        endIcon={<ExpandMoreIcon />}
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{ fontSize: 14 }}
      >
        {writer.text('menu.file')}
      </Button>
      <Menu open={anchor !== null} anchorEl={anchor} onClose={() => setAnchor(null)}>
        {FILE_ITEMS.map(([type, key]) => (
          <MenuItem
            key={type}
            onClick={() => {
              setAnchor(null)
              run({ type })
            }}
          >
            {writer.text(key)}
          </MenuItem>
        ))}
      </Menu>
      <Tabs value={tab} onChange={(_, chosen: TabId) => onTab(chosen)} sx={{ flex: 'none' }}>
        {TABS.map((id, at) => (
          <Tab
            key={id}
            value={id}
            label={writer.text(`tab.${id}`)}
            title={`Alt+${at + 1}`}
            sx={{ minWidth: 0, px: { xs: 1, lg: 2 } }}
          />
        ))}
      </Tabs>
      <Typography component="h1" noWrap title={store.path} sx={{ flex: 1, textAlign: 'right', fontWeight: 500, px: 1 }}>
        {book.settings.title}
      </Typography>
      <Box
        role="status"
        sx={{
          display: 'flex',
          alignItems: 'center',
          gap: 0.5,
          minWidth: 104,
          fontSize: 13,
          color: saveFault ? 'error.main' : 'text.secondary',
        }}
      >
        {isSaved && !isReadOnly && <CheckIcon fontSize="small" color="success" />}
        {writer.text(
          isSaved ? (isReadOnly ? 'save.readOnly' : 'save.saved') : saveFault ? 'save.failed' : 'save.saving',
        )}
      </Box>
      <ToolButton title={writer.text('action.undo')} disabled={!canUndo} onClick={() => run({ type: 'undo' })}>
        <UndoIcon />
      </ToolButton>
      <ToolButton title={writer.text('action.redo')} disabled={!canRedo} onClick={() => run({ type: 'redo' })}>
        <RedoIcon />
      </ToolButton>
      {corner}
    </Stack>
  )
}
