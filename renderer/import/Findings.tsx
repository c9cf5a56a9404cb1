import { Alert, Box, Button, Stack, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { ENCODINGS, type ReadOptions } from '../../shared/formats/imported'
import { LENGTH_UNITS } from '../../shared/units/length'
import { BARE_ANGLES } from '../../shared/units/parse-angle'
import { useWriter } from '../app/writer'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'
import type { PreviewProps } from './props'

/** What the file leaves for the user to say. An option that was set stays on offer, so that it can be taken back. */
function Questions({ preview: { open }, choices: { options }, onChange }: PreviewProps): ReactNode {
  const writer = useWriter()
  const isAsked = (name: keyof ReadOptions): boolean => open.includes(name) || options[name] !== undefined
  const set = (changes: ReadOptions): undefined => {
    onChange({ options: { ...options, ...changes } })
  }
  function choice<Name extends 'encoding' | 'lengthUnit' | 'bareAngles', Value extends NonNullable<ReadOptions[Name]>>(
    name: Name,
    values: readonly Value[],
    titleOf: (value: Value) => string,
  ): ReactNode {
    return (
      isAsked(name) && (
        <Choice<Value | 'auto'>
          label={writer.text(`import.${name}`)}
          value={values.find((value) => value === options[name]) ?? 'auto'}
          options={['auto', ...values]}
          titleOf={(value) => (value === 'auto' ? writer.text('import.asNoted') : titleOf(value))}
          onChange={(value) => set({ [name]: value === 'auto' ? undefined : value })}
        />
      )
    )
  }
  return (
    <Stack direction="row" spacing={1.5} sx={{ '&:empty': { display: 'none' } }}>
      {isAsked('station') && (
        <DraftField
          label={writer.text('import.station')}
          value={options.station ?? ''}
          onCommit={(text) => set({ station: text.trim().slice(0, 200) || undefined })}
          sx={{ width: 260 }}
        />
      )}
      {choice('encoding', ENCODINGS, (encoding) => (encoding === 'ibm866' ? 'CP866' : encoding.replace('w', 'W')))}
      {choice('lengthUnit', LENGTH_UNITS, (unit) => writer.text(`lengthUnit.${unit}`))}
      {choice('bareAngles', BARE_ANGLES, (id) => writer.text(`bareAngles.${id}`))}
    </Stack>
  )
}

export function Findings({
  onPage,
  ...props
}: PreviewProps & { onPage: (page: 'points' | 'clashes') => void }): ReactNode {
  const writer = useWriter()
  const { format, sheets, notes, points, clashes, open } = props.preview
  const hint = (page: 'points' | 'clashes', text: string): ReactNode => (
    <Alert
      severity="info"
      action={
        <Button size="small" onClick={() => onPage(page)}>
          {writer.text('import.look')}
        </Button>
      }
    >
      {text}
    </Alert>
  )
  const apart = clashes.filter(({ isApart }) => isApart).length
  return (
    <Stack spacing={1.5} sx={{ flex: 'none' }}>
      {format && (
        <Box>
          <Typography sx={{ fontWeight: 500 }}>{writer.text('import.format', { format })}</Typography>
          {sheets.map(({ title, rows, counts }, at) => (
            <Typography key={at}>
              {[
                writer.text('import.rows', { title, rows }),
                ...counts.map((one) => `${writer.text(one.title)}: ${one.count}`),
              ].join(' · ')}
            </Typography>
          ))}
        </Box>
      )}
      {open.includes('station') && !props.choices.options.station && (
        <Alert severity="warning">{writer.text('import.askStation')}</Alert>
      )}
      <Questions {...props} />
      {points.length > 0 &&
        points.every(({ plane, height }) => !plane && !height) &&
        hint('points', writer.text('import.noneFixed'))}
      {clashes.length > 0 && hint('clashes', writer.text('import.clashing', { same: clashes.length - apart, apart }))}
      {notes.length > 0 && (
        <Box>
          <Typography component="h3" sx={{ fontWeight: 500 }}>
            {writer.text('import.assumed')}
          </Typography>
          <Box component="ul" sx={{ m: 0, pl: 2.5, overflowWrap: 'anywhere' }}>
            {notes.map((note, at) => (
              <li key={at}>{writer.say(note)}</li>
            ))}
          </Box>
        </Box>
      )}
    </Stack>
  )
}
