import { List, ListItem, ListItemButton, ListItemText, Stack } from '@mui/material'
import type { ReactNode } from 'react'
import { TOOL_IDS } from '../../shared/tools/fields'
import { useWriter } from '../app/writer'
import { SurveyPlanner } from '../planner/SurveyPlanner'
import { Calculator } from './Calculator'
import { HansenPlanner } from './HansenPlanner'
import type { Fields } from './PointFields'

const TOOLS = [...TOOL_IDS, 'survey', 'planner'] as const
const EMPTY: Fields = {}

/** Kept by the window, so that a look at another tab does not clear the fields. */
export interface ToolsState {
  tool: (typeof TOOLS)[number]
  fields: Partial<Record<string, Fields>>
}

export function ToolsTab({ state, onState }: { state: ToolsState; onState: (state: ToolsState) => void }): ReactNode {
  const writer = useWriter()
  const { tool } = state
  const fields = state.fields[tool] ?? EMPTY
  const change = (changes: Fields): void =>
    onState({ tool, fields: { ...state.fields, [tool]: { ...fields, ...changes } } })
  return (
    <Stack direction="row" sx={{ height: '100%' }}>
      <List dense sx={{ width: 210, flex: 'none', borderRight: 1, borderColor: 'divider' }}>
        {TOOLS.map((id) => (
          <ListItem key={id} disablePadding>
            <ListItemButton selected={id === tool} onClick={() => onState({ ...state, tool: id })}>
              <ListItemText primary={writer.text(`tool.${id}`)} slotProps={{ primary: { sx: { fontSize: 14 } } }} />
            </ListItemButton>
          </ListItem>
        ))}
      </List>
      {tool === 'survey' ? (
        <SurveyPlanner />
      ) : tool === 'planner' ? (
        <HansenPlanner fields={fields} onChange={change} />
      ) : (
        <Calculator key={tool} tool={tool} fields={fields} onChange={change} />
      )}
    </Stack>
  )
}
