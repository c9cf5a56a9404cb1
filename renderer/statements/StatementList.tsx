import DownIcon from '@mui/icons-material/KeyboardArrowDown'
import UpIcon from '@mui/icons-material/KeyboardArrowUp'
import LayoutIcon from '@mui/icons-material/TuneOutlined'
import { Box, Button, Checkbox, FormControlLabel, IconButton, Popover, Stack, Typography } from '@mui/material'
import { type ReactNode, useState } from 'react'
import { PAPERS, type SheetLayout } from '../../shared/fieldbook/printing'
import { STATEMENT_IDS, type StatementId } from '../../shared/statements/kinds'
import { type Habits, moved } from '../../shared/statements/order'
import { useWriter } from '../app/writer'
import { Choice } from '../widgets/Choice'

interface Props {
  /** Those that the result has, in the order of printing. */
  offered: readonly StatementId[]
  ticked: readonly StatementId[]
  habits: Habits
  onHabits: (habits: Habits) => void
}

function LayoutFields({ layout, onChange }: { layout: SheetLayout; onChange: (to: SheetLayout) => void }): ReactNode {
  const writer = useWriter()
  return (
    <Stack spacing={2} sx={{ p: 2, width: 240 }}>
      <Choice
        label={writer.text('statements.paper')}
        value={layout.paper ?? 'usual'}
        options={['usual', ...PAPERS] as const}
        titleOf={(paper) => (paper === 'usual' ? writer.text('layout.likeOthers') : paper)}
        onChange={(paper) => onChange({ ...layout, paper: paper === 'usual' ? undefined : paper })}
      />
      <Choice
        label={writer.text('layout.orientation')}
        value={layout.landscape === undefined ? 'usual' : layout.landscape ? 'landscape' : 'portrait'}
        options={['usual', 'portrait', 'landscape'] as const}
        titleOf={(way) => writer.text(`layout.${way}`)}
        onChange={(way) => onChange({ ...layout, landscape: way === 'usual' ? undefined : way === 'landscape' })}
      />
    </Stack>
  )
}

export function StatementList({ offered, ticked, habits, onHabits }: Props): ReactNode {
  const writer = useWriter()
  const [open, setOpen] = useState<{ id: StatementId; anchor: HTMLElement } | null>(null)
  const tickAll = (isOn: boolean): void =>
    onHabits({ ...habits, ticks: Object.fromEntries(STATEMENT_IDS.map((id) => [id, isOn])) })

  function rowOf(id: StatementId, at: number): ReactNode {
    const statement = writer.text(`statement.${id}`)
    const { paper, landscape } = habits.layouts[id] ?? {}
    const own = [paper, landscape !== undefined && writer.text(landscape ? 'layout.landscape' : 'layout.portrait')]
    const mover = (
      key: 'action.moveUp' | 'action.moveDown',
      to: StatementId | undefined,
      icon: ReactNode,
    ): ReactNode => (
      // Never disabled, which would drop the focus at the end of the list.
      <IconButton
        size="small"
        aria-label={writer.text(key, { statement })}
        aria-disabled={!to}
        onClick={() => to && onHabits(moved(habits, id, to))}
        sx={{ p: '2px' }}
      >
        {icon}
      </IconButton>
    )
    return (
      <Stack
        key={id}
        component="li"
        direction="row"
        sx={{ alignItems: 'center', '&:not(:hover, :focus-within) button': { opacity: 0.6 } }}
      >
        <FormControlLabel
          label={
            <>
              {statement}
              <Typography component="span" variant="caption" sx={{ display: 'block', color: 'text.secondary' }}>
                {own.filter(Boolean).join(', ')}
              </Typography>
            </>
          }
          control={
            <Checkbox
              size="small"
              checked={ticked.includes(id)}
              onChange={(_, isOn) => onHabits({ ...habits, ticks: { ...habits.ticks, [id]: isOn } })}
              sx={{ py: 0.5 }}
            />
          }
          slotProps={{ typography: { sx: { lineHeight: 1.2, py: 0.5, fontSize: 13.5 } } }}
          sx={{ flex: 1, mr: 0 }}
        />
        {mover('action.moveUp', at > 0 ? offered[at - 1] : undefined, <UpIcon fontSize="small" />)}
        {mover('action.moveDown', offered.at(at + 1), <DownIcon fontSize="small" />)}
        <IconButton
          size="small"
          aria-label={writer.text('action.layout', { statement })}
          onClick={(event) => setOpen({ id, anchor: event.currentTarget })}
          sx={{ p: '2px' }}
        >
          <LayoutIcon fontSize="small" />
        </IconButton>
      </Stack>
    )
  }

  return (
    <Box>
      <Stack direction="row" sx={{ ml: -0.75 }}>
        <Button size="small" onClick={() => tickAll(true)}>
          {writer.text('statements.all')}
        </Button>
        <Button size="small" onClick={() => tickAll(false)}>
          {writer.text('statements.noneTicked')}
        </Button>
        <Button size="small" onClick={() => onHabits({ ...habits, ticks: {}, sequence: [], layouts: {} })}>
          {writer.text('statements.usual')}
        </Button>
      </Stack>
      <Box component="ul" sx={{ m: 0, p: 0 }}>
        {offered.map(rowOf)}
      </Box>
      {open && (
        <Popover
          open
          anchorEl={open.anchor}
          anchorOrigin={{ vertical: 'top', horizontal: 'right' }}
          onClose={() => setOpen(null)}
          slotProps={{ paper: { role: 'dialog', 'aria-label': writer.text(`statement.${open.id}`) } }}
        >
          <LayoutFields
            layout={habits.layouts[open.id] ?? {}}
            onChange={(layout) => onHabits({ ...habits, layouts: { ...habits.layouts, [open.id]: layout } })}
          />
        </Popover>
      )}
    </Box>
  )
}
