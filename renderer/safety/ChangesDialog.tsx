import { Box, Button, Stack, Typography } from '@mui/material'
import { type ReactNode, useMemo, useState } from 'react'
import { LOG_PAGE } from '../../shared/api'
import type { LoggedChange } from '../../shared/fieldbook/changes'
import { COLUMNS } from '../../shared/fieldbook/columns'
import type { TextKey } from '../../shared/language/message'
import { TEXTS } from '../../shared/language/texts'
import type { Writer } from '../../shared/language/writer'
import { useAnswer } from '../app/answer'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { ListDialog } from '../widgets/ListDialog'
import { momentText } from './moment'

function changeText(change: LoggedChange, writer: Writer): string {
  if (change.type === 'more') return writer.text('changes.more')
  // What has no title of its own goes by the name that it is stored under.
  const titleOf = (key: string, name: string): string =>
    Object.hasOwn(TEXTS.en, key) ? writer.text(key as TextKey) : name
  const values = (
    name: string,
    { from, to }: { from: string; to: string },
    valueOf = (text: string): string => text,
  ): string =>
    from || to ? writer.text('changes.values', { name, from: valueOf(from) || '—', to: valueOf(to) || '—' }) : name
  /** A setting or a sheet's option, by its path. A list is only named. */
  const option = (path: string, change: { from: string; to: string }): string => {
    const parts = path.split('.')
    const last = parts[parts.length - 1].replace(/Id$/, '')
    const keys = ['setting', 'reduction', 'limit', 'option', 'changes.of'].map((area) => `${area}.${last}`)
    const title = keys.map((key) => titleOf(key, '')).find(Boolean) ?? titleOf(`changes.of.${parts[0]}`, path)
    const valueOf = (text: string): string =>
      titleOf(`${last}.${text}`, titleOf(`option.${last}.${text}`, titleOf(`changes.value.${text}`, text)))
    return [change.from, change.to].some((text) => /^(\[[{\]\d]|\{")/.test(text))
      ? title
      : values(title, change, valueOf)
  }
  if (change.type === 'setting') return option(change.name, change)

  const { kind, name } = change.sheet
  const sheet = [titleOf(`sheet.${kind}`, kind), name].filter(Boolean).join(' ')
  switch (change.type) {
    case 'sheet':
      return writer.text(change.added ? 'changes.sheetAdded' : 'changes.sheetRemoved', { sheet, rows: change.rows })
    case 'option':
      return `${sheet}, ${option(change.name, change)}`
    case 'rows': {
      const count = change.added - change.removed
      return writer.text(count > 0 ? 'changes.rowsAdded' : 'changes.rowsRemoved', {
        sheet,
        row: change.row + 1,
        count: Math.abs(count),
      })
    }
    case 'cell': {
      const columns = Object.entries(COLUMNS).find(([one]) => one === kind)?.[1]
      const key = columns?.find(({ id }) => id === change.column)?.title ?? `changes.cell.${change.column}`
      return values(
        writer.text('place.cell', { sheet, row: change.row + 1, column: titleOf(key, change.column) }),
        change,
      )
    }
  }
}

export function ChangesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const writer = useWriter()
  const { store, revision } = useProject()
  const [skipped, setSkipped] = useState(0)
  const request = useMemo(
    () => ({ project: store.project, before: revision + 1 - skipped }),
    [store, revision, skipped],
  )
  const { value: entries, fault } = useAnswer('changeLog', request)
  return (
    <ListDialog title={writer.text('changes.title')} about={writer.text('changes.about')} onClose={onClose}>
      {fault && <Typography color="error">{writer.say(fault)}</Typography>}
      {entries?.length === 0 && <Typography sx={{ py: 2 }}>{writer.text('changes.none')}</Typography>}
      {entries?.map(({ revision: number, time, author, action, changes }) => (
        <Stack key={number} direction="row" spacing={2} sx={{ py: 0.75, borderBottom: 1, borderColor: 'divider' }}>
          <Typography variant="body2" sx={{ width: 170, flex: 'none', color: 'text.secondary' }}>
            {momentText(time, writer.language)}
            <br />
            {author}
          </Typography>
          <Box sx={{ fontSize: 13 }}>
            {action !== 'edit' && <b>{writer.text(`changes.${action}`)}</b>}
            {changes.map((change, at) => (
              <div key={at}>{changeText(change, writer)}</div>
            ))}
          </Box>
        </Stack>
      ))}
      {skipped > 0 && <Button onClick={() => setSkipped(skipped - LOG_PAGE)}>{writer.text('changes.newer')}</Button>}
      {entries?.length === LOG_PAGE && (
        <Button onClick={() => setSkipped(skipped + LOG_PAGE)}>{writer.text('changes.older')}</Button>
      )}
    </ListDialog>
  )
}
