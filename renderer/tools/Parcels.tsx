import { Button, Chip, Stack, TextField } from '@mui/material'
import { type ReactNode, useState } from 'react'
import type { Parcel } from '../../shared/fieldbook/parcels'
import { LONGEST_TEXT } from '../../shared/fieldbook/settings'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'

interface Props {
  /** The one that the form holds, once it is sound. */
  measured: Parcel | undefined
  onShow: (parcel: Parcel) => void
}

/** The parcels of the statement of areas. One that is kept under a name in use takes that one's place. */
export function Parcels({ measured, onShow }: Props): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const [name, setName] = useState('')
  const { parcels } = book.settings
  const change = (kept: Parcel[]): void => store.edit({ type: 'settings', settings: { parcels: kept } })
  const at = parcels.findIndex((parcel) => parcel.name === name.trim())
  function keep(): void {
    if (!measured || !name.trim()) return
    const parcel = { ...measured, name: name.trim() }
    change(at < 0 ? [...parcels, parcel] : parcels.with(at, parcel))
    setName('')
  }
  return (
    <>
      <Stack direction="row" spacing={1}>
        <TextField
          label={writer.text('heading.parcel')}
          value={name}
          onChange={(event) => setName(event.target.value)}
          onKeyDown={({ key }) => key === 'Enter' && keep()}
          slotProps={{ htmlInput: { maxLength: LONGEST_TEXT } }}
          sx={{ flex: 1 }}
        />
        <Button variant="outlined" disabled={!measured || !name.trim()} onClick={keep}>
          {writer.text(at < 0 ? 'tool.keepParcel' : 'tool.replaceParcel')}
        </Button>
      </Stack>
      <Stack direction="row" useFlexGap sx={{ flexWrap: 'wrap', gap: 0.5 }}>
        {parcels.map((parcel) => (
          <Chip
            key={parcel.name}
            label={parcel.name}
            onClick={() => {
              setName(parcel.name)
              onShow(parcel)
            }}
            title={writer.text('keys.chip')}
            onDelete={() => change(parcels.filter((other) => other !== parcel))}
          />
        ))}
      </Stack>
    </>
  )
}
