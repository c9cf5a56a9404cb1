import { Stack, Typography } from '@mui/material'
import { type ReactNode, useRef } from 'react'
import { CLASS_IDS } from '../../shared/fieldbook/classes'
import { type SheetHead, isFormHead } from '../../shared/fieldbook/fieldbook'
import type { TextKey } from '../../shared/language/message'
import { axesText } from '../../shared/statements/model'
import { AXES } from '../../shared/units/axes'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'
import { MeetingPoint } from '../widgets/MeetingPoint'
import { FormOptions } from './FormOptions'
import { JournalOptions, LevellingLimits, StaffOptions } from './JournalOptions'
import { MeasuringOptions } from './MeasuringOptions'
import { TraverseOptions } from './TraverseOptions'

function guideOf(head: SheetHead): TextKey {
  if (head.kind !== 'traverse') return `guide.${head.kind}`
  return head.shape === 'coordinates-only' ? 'guide.coordinates-only' : `guide.${head.shape}.${head.orientation}`
}

/** `onDone` hands the focus back: a name typed into a list that kept it would silently pick another option. */
export function SheetOptions({ head, onDone }: { head: SheetHead; onDone: () => void }): ReactNode {
  const writer = useWriter()
  const { store } = useProject()
  const isCrowded = ['traverse', 'journal', 'levelling'].includes(head.kind)
  const isByPointer = useRef(false)
  const change = (changed: SheetHead): undefined => {
    store.edit({ type: 'head', head: changed })
  }
  return (
    <Stack spacing={1} sx={{ px: 1.5, pt: 2, pb: 1 }}>
      {head.kind !== 'points' && (
        <Stack
          direction="row"
          sx={{ flexWrap: 'wrap', columnGap: 1, rowGap: 1.5 }}
          onPointerDown={() => (isByPointer.current = true)}
          onChange={({ target }) => isByPointer.current && target instanceof HTMLSelectElement && onDone()}
          onKeyDown={(event) => {
            isByPointer.current = false
            if (event.key !== 'Enter') return
            event.preventDefault()
            onDone()
          }}
        >
          <DraftField
            label={writer.text('option.name')}
            value={head.name}
            placeholder={isCrowded ? undefined : writer.text(`sheet.${head.kind}`)}
            onCommit={(name) => change({ ...head, name: name.trim() })}
            sx={{ width: isCrowded ? 90 : 240 }}
          />
          {head.kind === 'traverse' || head.kind === 'journal' ? (
            <>
              {head.kind === 'traverse' ? (
                <TraverseOptions head={head} onChange={change} />
              ) : (
                <JournalOptions head={head} onChange={change} />
              )}
              <Choice
                label={writer.text('setting.class')}
                value={head.classId ?? 'project'}
                options={['project', ...CLASS_IDS] as const}
                titleOf={(id) => writer.text(id === 'project' ? 'option.projectClass' : `class.${id}`)}
                onChange={(id) => change({ ...head, classId: id === 'project' ? null : id })}
                sx={{ flex: '1 1 0', minWidth: 120, maxWidth: 260 }}
              />
              <MeetingPoint />
            </>
          ) : isFormHead(head) ? (
            <FormOptions head={head} onChange={change} />
          ) : (
            'counterclockwise' in head && (
              <Choice
                label={writer.text('option.hand')}
                value={head.counterclockwise ? 'counterclockwise' : 'clockwise'}
                options={['clockwise', 'counterclockwise'] as const}
                titleOf={(sense) => writer.text(`option.${sense}`)}
                onChange={(sense) => change({ ...head, counterclockwise: sense === 'counterclockwise' })}
              />
            )
          )}
          {head.kind === 'levelling' && <StaffOptions head={head} onChange={change} />}
          {(head.kind === 'levelling' || head.kind === 'height-differences') && (
            <LevellingLimits head={head} onChange={change} />
          )}
          {(head.kind === 'traverse' ||
            head.kind === 'journal' ||
            head.kind === 'observations' ||
            head.kind === 'spatial') && <MeasuringOptions head={head} onChange={change} />}
          {'axes' in head && (
            <Choice
              label={writer.text('setting.axes')}
              value={head.axes ?? 'project'}
              options={['project', ...AXES] as const}
              titleOf={(axes) => (axes === 'project' ? writer.text('option.projectClass') : axesText(axes, writer))}
              onChange={(axes) => change({ ...head, axes: axes === 'project' ? null : axes })}
            />
          )}
        </Stack>
      )}
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {writer.text(guideOf(head))}
      </Typography>
    </Stack>
  )
}
