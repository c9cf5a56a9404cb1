import type { ReactNode } from 'react'
import { HANDS, type HeadOf, ORIENTATIONS, TRAVERSE_SHAPES } from '../../shared/fieldbook/fieldbook'
import { useWriter } from '../app/writer'
import { Choice } from '../widgets/Choice'

export function TraverseOptions({
  head,
  onChange,
}: {
  head: HeadOf<'traverse'>
  onChange: (head: HeadOf<'traverse'>) => void
}): ReactNode {
  const writer = useWriter()
  return (
    <>
      <Choice
        label={writer.text('option.shape')}
        value={head.shape}
        options={TRAVERSE_SHAPES}
        titleOf={(shape) => writer.text(`option.shape.${shape}`)}
        onChange={(shape) => onChange({ ...head, shape })}
      />
      <Choice
        label={writer.text('option.hand')}
        value={head.hand}
        options={HANDS}
        titleOf={(hand) => writer.text(`option.hand.${hand}`)}
        onChange={(hand) => onChange({ ...head, hand })}
      />
      {head.shape !== 'coordinates-only' && (
        <Choice
          label={writer.text('option.orientation')}
          value={head.orientation}
          options={ORIENTATIONS}
          titleOf={(orientation) => writer.text(`option.orientation.${orientation}`)}
          onChange={(orientation) => onChange({ ...head, orientation })}
        />
      )}
    </>
  )
}
