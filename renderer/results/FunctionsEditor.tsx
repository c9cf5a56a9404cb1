import { Box, Button, Chip, Stack, TextField } from '@mui/material'
import { type ReactNode, type SyntheticEvent, useState } from 'react'
import {
  FUNCTION_KINDS,
  type FunctionKind,
  type FunctionRequest,
  functionId,
  hasItsPoints,
  typedNames,
} from '../../shared/fieldbook/functions'
import { pointNames } from '../../shared/fieldbook/names'
import { functionTitle } from '../../shared/statements/functions'
import type { Overview } from '../../shared/statements/views'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'

export function FunctionsEditor({ weakest: { point, side } }: Pick<Overview, 'weakest'>): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const [kind, setKind] = useState<FunctionKind>('distance')
  const [list, setList] = useState('')
  const [fault, setFault] = useState<string>()
  const { functions } = book.settings
  const keep = (kept: FunctionRequest[]): void =>
    store.edit({
      type: 'settings',
      settings: { functions: [...new Map(kept.map((one) => [functionId(one), one])).values()] },
    })

  function add(event: SyntheticEvent): void {
    event.preventDefault()
    const names = new Set(pointNames(book))
    const request = { kind, points: typedNames(list, names) }
    const unknown = request.points.filter((name) => !names.has(name))
    if (unknown.length > 0)
      return setFault(
        writer.text('function.noPoint', { id: functionTitle(request, writer), points: { names: unknown } }),
      )
    if (!hasItsPoints(request)) return setFault(writer.text('functions.howMany'))
    keep([...functions, request])
    setList('')
    setFault(undefined)
  }

  function addWeakest(): void {
    const ofPoint = (['x', 'y'] as const).flatMap((axis) => (point ? [{ kind: axis, points: [point] }] : []))
    const ofSide = (['distance', 'bearing'] as const).flatMap((line) => (side ? [{ kind: line, points: side }] : []))
    keep([...functions, ...ofPoint, ...ofSide])
  }

  return (
    <Box sx={{ mt: 1 }}>
      <Stack component="form" direction="row" spacing={1} onSubmit={add} sx={{ alignItems: 'flex-start' }}>
        <Choice
          label={writer.text('heading.function')}
          value={kind}
          options={FUNCTION_KINDS}
          titleOf={(one) => writer.text(`function.${one}`)}
          onChange={setKind}
        />
        <TextField
          label={writer.text('functions.points')}
          value={list}
          error={fault !== undefined}
          helperText={fault ?? writer.text('functions.howMany')}
          onChange={(event) => setList(event.target.value)}
          sx={{ flex: 1 }}
        />
        <Button type="submit" variant="outlined">
          {writer.text('action.add')}
        </Button>
      </Stack>
      <Stack direction="row" useFlexGap sx={{ flexWrap: 'wrap', gap: 0.5, my: 1, alignItems: 'center' }}>
        {functions.map((request) => (
          <Chip
            key={functionId(request)}
            size="small"
            label={functionTitle(request, writer)}
            title={writer.text('keys.chip')}
            onDelete={() => keep(functions.filter((other) => other !== request))}
          />
        ))}
        <Button size="small" onClick={addWeakest}>
          {writer.text('functions.addWeakest')}
        </Button>
      </Stack>
    </Box>
  )
}
