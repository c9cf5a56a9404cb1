import type { ReactNode } from 'react'
import type { HeadOf } from '../../shared/fieldbook/fieldbook'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { InstrumentChoice } from '../settings/Instruments'
import { Choice } from '../widgets/Choice'

type Head = HeadOf<'traverse' | 'observations' | 'spatial' | 'journal'>

/** A sheet's instrument and reductions. Each is offered only where the project gives it something to choose. */
export function MeasuringOptions({ head, onChange }: { head: Head; onChange: (head: Head) => void }): ReactNode {
  const writer = useWriter()
  const { instruments, reductions } = useProject().book.settings
  const isReducible = reductions.height || reductions.projection !== 'none' || head.kind === 'spatial'
  return (
    <>
      {instruments.length > 0 && (
        <InstrumentChoice
          isOfSheet
          value={head.instrument}
          onChange={(instrument) => onChange({ ...head, instrument })}
        />
      )}
      {isReducible && (
        <Choice
          label={writer.text('settings.reductions')}
          value={head.isReduced ? 'made' : 'project'}
          options={['project', 'made'] as const}
          titleOf={(id) => writer.text(id === 'made' ? 'option.reduced' : 'option.projectClass')}
          onChange={(id) => onChange({ ...head, isReduced: id === 'made' })}
        />
      )}
    </>
  )
}
