import { Alert, Button, Paper, Stack, TextField, Typography } from '@mui/material'
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react'
import { readName } from '../../shared/fieldbook/columns'
import { addPoints } from '../../shared/fieldbook/edits'
import { HANDS } from '../../shared/fieldbook/fieldbook'
import { pointNames } from '../../shared/fieldbook/names'
import { TOOL_FIELDS, type ToolId } from '../../shared/tools/fields'
import type { XY } from '../../shared/units/axes'
import { useWriter } from '../app/writer'
import { figureCell } from '../fieldbook/cell-text'
import { Plan } from '../plan/Plan'
import { sceneOf } from '../plan/scene'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { EmptyNote } from '../widgets/EmptyNote'
import { useAnswer } from '../app/answer'
import { Parcels } from './Parcels'
import { type Fields, PointFields } from './PointFields'

function KeepPoint({ position }: { position: XY }): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const [name, setName] = useState('')
  const isTaken = pointNames(book).includes(readName(name))
  const isNamed = !isTaken && name.trim() !== ''
  function keep(): void {
    const rows = [{ name, x: writer.length(position.x), y: writer.length(position.y) }]
    store.edit(addPoints(book, rows))
    setName('')
  }
  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'flex-start' }}>
      <TextField
        label={writer.text('tool.keepAs')}
        value={name}
        error={isTaken}
        helperText={isTaken && writer.text('tool.nameTaken')}
        onChange={(event) => setName(event.target.value)}
        onKeyDown={({ key }) => key === 'Enter' && isNamed && keep()}
        sx={{ width: 140 }}
      />
      <Button variant="outlined" disabled={!isNamed} onClick={keep}>
        {writer.text('tool.keep')}
      </Button>
    </Stack>
  )
}

/** Enter goes on to the next field, as it does in the field book. */
function advance(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget, defaultPrevented } = event
  const fields = [...currentTarget.querySelectorAll<HTMLElement>('input, select')]
  const at = fields.indexOf(target as HTMLElement)
  // On a button, Enter is the button's own.
  if (key !== 'Enter' || defaultPrevented || at < 0) return
  // Or else the same press would open the list that it lands on.
  event.preventDefault()
  fields.at(at + 1)?.focus()
}

export function Calculator({
  tool,
  fields,
  onChange,
}: {
  tool: ToolId
  fields: Fields
  onChange: (changes: Fields) => void
}): ReactNode {
  const writer = useWriter()
  const { store, book, revision } = useProject()
  const { points, figures, hasSide } = TOOL_FIELDS[tool]
  // The revision is part of the question, since the answer depends on the project.
  const request = useMemo(
    () => ({ project: store.project, revision, tool, fields: fields as Record<string, string> }),
    [store, revision, tool, fields],
  )
  const { value: result, fault, isCurrent } = useAnswer('runTool', request)
  const scene = useMemo(() => (result?.plan ? sceneOf(result.plan) : null), [result])
  const field = (id: string, label: string, help?: string): ReactNode => {
    const wrong = result?.faults[id]
    return (
      <TextField
        key={id}
        label={label}
        value={fields[id] ?? ''}
        error={wrong !== undefined}
        helperText={wrong ? writer.say(wrong) : help}
        onChange={(event) => onChange({ [id]: event.target.value })}
      />
    )
  }

  return (
    <Stack direction="row" spacing={1.5} sx={{ flex: 1, minWidth: 0, p: 1.5 }}>
      <Paper
        component="section"
        aria-label={writer.text(`tool.${tool}`)}
        sx={{ width: 480, flex: 'none', p: 2, overflow: 'auto' }}
      >
        <Stack spacing={2} onKeyDown={advance}>
          <Typography component="h2" sx={{ fontWeight: 500, fontSize: 15 }}>
            {writer.text(`tool.${tool}`)}
          </Typography>
          {points.map((letter) => (
            <PointFields key={letter} letter={letter} fields={fields} faults={result?.faults} onChange={onChange} />
          ))}
          {tool === 'area' && field('corners', writer.text('tool.corners'), writer.text('tool.cornersHelp'))}
          {figures.map(({ id, type, title }) =>
            field(
              id,
              writer.text(title),
              type === 'angle' && fields[id] ? figureCell(type, fields[id], book.settings, writer).text : undefined,
            ),
          )}
          {hasSide && (
            <Choice
              label={writer.text('tool.side')}
              value={fields.side === 'right' ? 'right' : 'left'}
              options={HANDS}
              titleOf={(side) => writer.text(`side.${side}`)}
              onChange={(side) => onChange({ side })}
            />
          )}
          <Stack role="status" spacing={0.5} sx={{ color: isCurrent ? undefined : 'text.secondary' }}>
            {result?.lines.map((line, at) => (
              <Typography key={line.key} sx={at === 0 ? { fontSize: 18, fontWeight: 500 } : undefined}>
                {writer.say(line)}
              </Typography>
            ))}
          </Stack>
          {(fault ? [fault] : (result?.warnings ?? [])).map((warning, at) => (
            <Alert key={at} severity="warning">
              {writer.say(warning)}
            </Alert>
          ))}
          {tool === 'area' && (
            <Parcels
              measured={isCurrent ? result?.parcel : undefined}
              onShow={({ corners, knownError }) =>
                onChange({
                  corners: corners.join(', '),
                  knownError: knownError > 0 ? writer.number(1000 * knownError, 1) : '',
                })
              }
            />
          )}
          {isCurrent && result?.position && <KeepPoint position={result.position} />}
        </Stack>
      </Paper>
      <Paper sx={{ flex: 1, minWidth: 0, overflow: 'hidden' }}>
        <Plan
          scene={scene}
          empty={
            <EmptyNote
              title={writer.text(`tool.${tool}`)}
              lines={[
                writer.text(`empty.tool.${tool}`),
                writer.text(tool === 'area' ? 'empty.tool.corners' : 'empty.tool.points'),
              ]}
            />
          }
        />
      </Paper>
    </Stack>
  )
}
