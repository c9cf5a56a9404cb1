import { Stack, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { CLASS_IDS } from '../../shared/fieldbook/classes'
import type { SheetHead } from '../../shared/fieldbook/fieldbook'
import type { TextKey } from '../../shared/language/message'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { DraftField } from '../widgets/DraftField'
import { TraverseOptions } from './TraverseOptions'

function guideOf(head: SheetHead): TextKey {
  if (head.kind !== 'traverse') return `guide.${head.kind}`
  return head.shape === 'coordinates-only' ? 'guide.coordinates-only' : `guide.${head.shape}.${head.orientation}`
}

export function SheetOptions({ head }: { head: SheetHead }): ReactNode {
  const writer = useWriter()
  const { store } = useProject()
  const change = (changed: SheetHead): undefined => {
    store.edit({ type: 'head', head: changed })
  }
  return (
    <Stack spacing={1} sx={{ px: 1.5, pt: 2, pb: 1 }}>
      {head.kind !== 'points' && (
        <Stack direction="row" spacing={1}>
          <DraftField
            label={writer.text('option.name')}
            value={head.name}
            placeholder={writer.text(`sheet.${head.kind}`)}
            onCommit={(name) => change({ ...head, name: name.trim() })}
            sx={{ width: 140 }}
          />
          {head.kind === 'traverse' ? (
            <>
              <TraverseOptions head={head} onChange={change} />
              <Choice
                label={writer.text('setting.class')}
                value={head.classId ?? 'project'}
                options={['project', ...CLASS_IDS] as const}
                titleOf={(id) => writer.text(id === 'project' ? 'option.projectClass' : `class.${id}`)}
                onChange={(id) => change({ ...head, classId: id === 'project' ? null : id })}
                sx={{ flex: 1, minWidth: 120, maxWidth: 260 }}
              />
            </>
          ) : (
            <Choice
              label={writer.text('option.hand')}
              value={head.counterclockwise ? 'counterclockwise' : 'clockwise'}
              options={['clockwise', 'counterclockwise'] as const}
              titleOf={(sense) => writer.text(`option.${sense}`)}
              onChange={(sense) => change({ ...head, counterclockwise: sense === 'counterclockwise' })}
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
