import { type SxProps, TextField } from '@mui/material'
import type { ReactNode } from 'react'

interface Props<Value extends string> {
  label: string
  value: Value
  options: readonly Value[]
  titleOf: (option: Value) => string
  onChange: (value: Value) => void
  help?: string
  sx?: SxProps
}

/** A native list: it is the quickest to work from the keyboard. */
export function Choice<Value extends string>({
  label,
  value,
  options,
  titleOf,
  onChange,
  help,
  sx,
}: Props<Value>): ReactNode {
  return (
    <TextField
      select
      label={label}
      value={value}
      helperText={help}
      onChange={(event) => onChange(event.target.value as Value)}
      slotProps={{ select: { native: true }, inputLabel: { shrink: true } }}
      sx={sx}
    >
      {options.map((option) => (
        <option key={option} value={option}>
          {titleOf(option)}
        </option>
      ))}
    </TextField>
  )
}
