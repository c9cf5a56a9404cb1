import { Autocomplete, Stack, TextField, createFilterOptions } from '@mui/material'
import { type ReactNode, useState } from 'react'
import { useWriter } from '../app/writer'
import { useSelection } from '../project/selection'
import { Choice } from '../widgets/Choice'
import { COLOURINGS, type Colouring } from './colours'

const filterNames = createFilterOptions<string>({ limit: 30 })

interface Props {
  names: readonly string[]
  colouring: Colouring
  onColouring: (colouring: Colouring) => void
}

export function PlanControls({ names, colouring, onColouring }: Props): ReactNode {
  const writer = useWriter()
  const { pick } = useSelection()
  const [sought, setSought] = useState('')
  return (
    <Stack direction="row" spacing={1} sx={{ p: 1, pt: 1.5, borderBottom: 1, borderColor: 'divider' }}>
      <Autocomplete
        autoHighlight
        inputValue={sought}
        onInputChange={(_, text, reason) => setSought(reason === 'input' ? text : '')}
        forcePopupIcon={false}
        value={null}
        options={names}
        filterOptions={(options, state) => [
          ...new Set([...options.filter((name) => name === state.inputValue), ...filterNames(options, state)]),
        ]}
        noOptionsText="—"
        onChange={(_, name) => name && pick([name])}
        renderInput={(params) => <TextField {...params} label={writer.text('action.find')} />}
        sx={{ flex: 1 }}
      />
      <Choice
        label={writer.text('plan.colouring')}
        value={colouring}
        options={COLOURINGS}
        titleOf={(id) => writer.text(`plan.colouring.${id}`)}
        onChange={onColouring}
        sx={{ flex: 1 }}
      />
    </Stack>
  )
}
