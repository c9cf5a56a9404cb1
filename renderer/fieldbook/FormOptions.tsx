import type { ReactNode } from 'react'
import { COLUMNS } from '../../shared/fieldbook/columns'
import { type FormHead, HANDS } from '../../shared/fieldbook/fieldbook'
import { parseNumber } from '../../shared/units/number'
import { useWriter } from '../app/writer'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'

export function FormOptions({ head, onChange }: { head: FormHead; onChange: (head: FormHead) => void }): ReactNode {
  const writer = useWriter()
  const hasSides = COLUMNS[head.kind].some(({ type }) => type === 'distance')
  const stdevs = (['angleStdev', 'distanceStdev'] as const).filter((name) =>
    name === 'angleStdev' ? head.kind !== 'trilateration' : hasSides,
  )

  function change(name: (typeof stdevs)[number], text: string): string | undefined {
    const value = text.trim() ? (parseNumber(text).value ?? 0) : null
    if (value !== null && value <= 0) return writer.text('limit.notPositive')
    onChange({ ...head, [name]: value })
    return undefined
  }

  return (
    <>
      {head.kind === 'quadrangle-angles' && (
        <Choice
          label={writer.text('option.rowSide')}
          value={head.side}
          options={HANDS}
          titleOf={(side) => writer.text(`side.${side}`)}
          onChange={(side) => onChange({ ...head, side })}
          sx={{ width: 150 }}
        />
      )}
      {stdevs.map((name) => (
        <DraftField
          key={name}
          label={writer.text(`limit.${name}`)}
          value={head[name] === null ? '' : writer.text('verbatim', { text: head[name] })}
          placeholder={writer.text('option.ofClass')}
          onCommit={(text) => change(name, text)}
          sx={{ width: 160 }}
        />
      ))}
    </>
  )
}
