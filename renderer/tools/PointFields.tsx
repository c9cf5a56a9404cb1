import { Autocomplete, Stack, TextField, createFilterOptions } from '@mui/material'
import type { ReactNode } from 'react'
import type { Message } from '../../shared/language/message'
import { toAxes } from '../../shared/units/axes'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'

export type Fields = Partial<Record<string, string>>

interface Props {
  letter: string
  fields: Fields
  faults?: Partial<Record<string, Message>>
  onChange: (changes: Fields) => void
}

const firstFew = createFilterOptions<string>({ limit: 30 })

/** A point by its coordinates, which a name from the project fills in. */
export function PointFields({ letter, fields, faults = {}, onChange }: Props): ReactNode {
  const writer = useWriter()
  const { report, book } = useProject()
  const points = report?.adjustment?.points.map(({ id, printed }) => ({ id, ...printed })) ?? report?.known ?? []

  function take(name: string | null): void {
    const point = points.find(({ id }) => id === name)
    const position = point && toAxes(point, book.settings.axes)
    onChange({
      [letter]: name ?? '',
      ...(position && { [`${letter}x`]: writer.length(position.x), [`${letter}y`]: writer.length(position.y) }),
    })
  }

  return (
    <Stack direction="row" spacing={1} role="group" aria-label={writer.text('tool.point', { letter })}>
      <Autocomplete
        autoHighlight
        options={points.map(({ id }) => id)}
        filterOptions={firstFew}
        value={points.find(({ id }) => id === fields[letter])?.id ?? null}
        onChange={(_, name) => take(name)}
        noOptionsText="—"
        clearIcon={null}
        openText={writer.text('tool.fromProject')}
        closeText={writer.text('tool.fromProject')}
        sx={{ width: 140, flex: 'none' }}
        renderInput={(params) => <TextField {...params} label={writer.text('tool.point', { letter })} />}
      />
      {(['x', 'y'] as const).map((axis) => {
        const fault = faults[letter + axis]
        return (
          <TextField
            key={axis}
            label={writer.text(`column.${axis}`)}
            value={fields[letter + axis] ?? ''}
            error={fault !== undefined}
            helperText={fault && writer.say(fault)}
            onChange={(event) => onChange({ [letter]: '', [letter + axis]: event.target.value })}
          />
        )
      })}
    </Stack>
  )
}
