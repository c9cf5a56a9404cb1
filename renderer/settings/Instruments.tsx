import AddIcon from '@mui/icons-material/Add'
import DeleteIcon from '@mui/icons-material/DeleteOutlined'
import { Button, Stack, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { type Instrument, instrumentSchema, newInstrument } from '../../shared/fieldbook/instruments'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'
import { ToolButton } from '../widgets/ToolButton'
import { FigureTable } from './FigureTable'
import { Group } from './Group'

const FIGURES = ['direction', 'zenith', 'distance', 'ppm', 'centring', 'height', 'prismConstant'] as const
const OF_PROJECT = 'project'

interface ChoiceProps {
  /** Empty for the class; undefined follows the project. */
  value: string | undefined
  isOfSheet?: boolean
  onChange: (id: string | undefined) => void
}

export function InstrumentChoice({ value, isOfSheet = false, onChange }: ChoiceProps): ReactNode {
  const writer = useWriter()
  const { instruments } = useProject().book.settings
  return (
    <Choice
      label={writer.text('setting.instrument')}
      value={value ?? OF_PROJECT}
      options={[...(isOfSheet ? [OF_PROJECT] : []), '', ...instruments.map(({ id }) => id)]}
      titleOf={(id) =>
        instruments.find((one) => one.id === id)?.name ?? writer.text(id ? 'option.projectClass' : 'option.ofClass')
      }
      onChange={(id) => onChange(id === OF_PROJECT ? undefined : id)}
      sx={{ minWidth: 140 }}
    />
  )
}

export function Instruments(): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const { instruments, instrument } = book.settings
  const keep = (list: Instrument[], chosen = instrument): undefined => {
    store.edit({
      type: 'settings',
      settings: { instruments: list, instrument: list.some(({ id }) => id === chosen) ? chosen : '' },
    })
  }
  function add(): void {
    const added = newInstrument(instruments)
    keep(
      [...instruments, { ...added, name: writer.text('instrument.numbered', { number: added.id }) }],
      instrument || added.id,
    )
  }
  const isNamedBySheet = (id: string): boolean =>
    book.sheets.some(({ head }) => 'instrument' in head && head.instrument === id)

  return (
    <Group title={writer.text('settings.instruments')} span={3}>
      {instruments.length > 0 && (
        <FigureTable<(typeof FIGURES)[number], Instrument>
          title={writer.text('option.name')}
          names={FIGURES}
          titleOf={(name) => writer.text(`instrument.${name}`)}
          schema={instrumentSchema}
          rows={instruments.map((one, at) => ({
            title: one.name,
            head: (
              <Stack direction="row" spacing={0.5}>
                <DraftField
                  hideLabel
                  label={writer.text('option.name')}
                  value={one.name}
                  onCommit={(name) =>
                    keep(instruments.with(at, { ...one, name: name.trim().slice(0, 200) || one.name }))
                  }
                />
                <ToolButton
                  title={writer.text('action.removeInstrument')}
                  disabled={isNamedBySheet(one.id)}
                  onClick={() => keep(instruments.toSpliced(at, 1))}
                >
                  <DeleteIcon />
                </ToolButton>
              </Stack>
            ),
            isInUse: one.id === instrument,
            figures: one,
            onChange: (changed) => keep(instruments.with(at, changed)),
          }))}
        />
      )}
      <Stack direction="row" spacing={2} sx={{ alignItems: 'center' }}>
        <Button startIcon={<AddIcon />} onClick={add} disabled={instruments.length >= 100} sx={{ flex: 'none' }}>
          {writer.text('action.addInstrument')}
        </Button>
        {instruments.length > 0 && <InstrumentChoice value={instrument} onChange={(id) => keep(instruments, id)} />}
        <Typography variant="body2" sx={{ flex: 1, color: 'text.secondary' }}>
          {writer.text('settings.instrumentsHelp')}
        </Typography>
      </Stack>
    </Group>
  )
}
