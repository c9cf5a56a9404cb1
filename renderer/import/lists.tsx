import { Box, Button, Checkbox, FormControlLabel, Stack, TextField, Typography } from '@mui/material'
import { type ReactNode, useRef, useState } from 'react'
import type { PreviewPoint } from '../../shared/formats/preview'
import { useWriter } from '../app/writer'
import { ROW_HEIGHT, TABLE_STYLE } from '../results/ResultTable'
import { useViewport, visibleRows } from '../widgets/viewport'
import type { PreviewProps } from './props'

/** Only the rows in view are on the page, since a file may have a hundred thousand. */
function LongTable<Item>({
  titles,
  items,
  cellsOf,
}: {
  titles: string[]
  items: readonly Item[]
  cellsOf: (item: Item) => ReactNode[]
}): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const rows = visibleRows(useViewport(scroller), ROW_HEIGHT, items.length)
  const first = rows.at(0) ?? 0
  return (
    <Box
      ref={scroller}
      tabIndex={0}
      sx={{
        ...TABLE_STYLE,
        flex: 1,
        minHeight: 0,
        overflow: 'auto',
        overflowAnchor: 'none',
        border: 1,
        borderColor: 'divider',
      }}
    >
      <table>
        <thead>
          <tr>
            {titles.map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />
          {rows.map((row) => (
            <tr key={row}>
              {cellsOf(items[row]).map((cell, at) => (
                <td key={at}>{cell}</td>
              ))}
            </tr>
          ))}
          <tr aria-hidden style={{ height: (items.length - first - rows.length) * ROW_HEIGHT }} />
        </tbody>
      </table>
    </Box>
  )
}

function Tick({
  label,
  isOn,
  onChange,
}: {
  label: string
  isOn: boolean
  onChange: (isOn: boolean) => void
}): ReactNode {
  return (
    <input type="checkbox" aria-label={label} checked={isOn} onChange={(event) => onChange(event.target.checked)} />
  )
}

export function PointList({ preview, choices, onChange }: PreviewProps): ReactNode {
  const writer = useWriter()
  const [sought, setSought] = useState('')
  // The ticks follow the user at once, while the preview is still being made again.
  const ticked = new Map(choices.fixed.map((one) => [one.name, one]))
  const points = preview.points
    .filter(({ name }) => name.toLowerCase().includes(sought.trim().toLowerCase()))
    .map((point) => ({ ...point, ...ticked.get(point.name) }))
  function fix(changed: readonly PreviewPoint[]): void {
    const entries = changed.map(({ name, plane, height }) => [name, { name, plane, height }] as const)
    onChange({ fixed: [...new Map([...ticked, ...entries]).values()] })
  }
  const [inPlane, inHeight] = [writer.text('import.fixedInPlane'), writer.text('import.fixedInHeight')]
  return (
    <>
      <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
        <TextField
          label={writer.text('action.find')}
          value={sought}
          onChange={(event) => setSought(event.target.value)}
        />
        {[true, false].map((isOn) => (
          <Button
            key={String(isOn)}
            onClick={() => fix(points.map((point) => ({ ...point, plane: isOn, height: isOn })))}
          >
            {writer.text(isOn ? 'import.fixAll' : 'import.fixNone')}
          </Button>
        ))}
        <Typography variant="body2" sx={{ flex: 1, color: 'text.secondary' }}>
          {writer.text('import.fixHelp')}
        </Typography>
      </Stack>
      <LongTable
        titles={[writer.text('column.point'), inPlane, 'X', 'Y', inHeight, 'H']}
        items={points}
        cellsOf={(point) => [
          point.name,
          point.x && (
            <Tick
              label={`${point.name}: ${inPlane}`}
              isOn={point.plane}
              onChange={(plane) => fix([{ ...point, plane }])}
            />
          ),
          point.x,
          point.y,
          point.h && (
            <Tick
              label={`${point.name}: ${inHeight}`}
              isOn={point.height}
              onChange={(height) => fix([{ ...point, height }])}
            />
          ),
          point.h,
        ]}
      />
      {preview.canOrient && (
        <FormControlLabel
          label={writer.text('import.oriented')}
          control={<Checkbox checked={choices.isOriented} onChange={(_, isOriented) => onChange({ isOriented })} />}
        />
      )}
    </>
  )
}

export function ClashList({ preview, choices, onChange }: PreviewProps): ReactNode {
  const writer = useWriter()
  const chosen = new Map(choices.apart.map((one) => [one.name, one]))
  const clashes = preview.clashes.map((clash) => ({ ...clash, ...chosen.get(clash.name) }))
  const keep = (names: readonly string[], isApart: boolean): void =>
    onChange({ apart: [...new Map([...chosen, ...names.map((name) => [name, { name, isApart }] as const)]).values()] })
  const title = writer.text('import.keepApart')
  return (
    <>
      <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
        {[false, true].map((isApart) => (
          <Button
            key={String(isApart)}
            onClick={() =>
              keep(
                clashes.map(({ name }) => name),
                isApart,
              )
            }
          >
            {writer.text(isApart ? 'import.allApart' : 'import.allSame')}
          </Button>
        ))}
        <Typography variant="body2" sx={{ flex: 1, color: 'text.secondary' }}>
          {writer.text('import.clashHelp')}
        </Typography>
      </Stack>
      <LongTable
        titles={[
          writer.text('column.point'),
          title,
          writer.text('import.becomes'),
          writer.text('import.coordinatesApart'),
        ]}
        items={clashes}
        cellsOf={({ name, isApart, renamed, distance }) => [
          name,
          <Tick key="apart" label={`${name}: ${title}`} isOn={isApart} onChange={(isOn) => keep([name], isOn)} />,
          isApart ? renamed : name,
          distance === undefined ? '' : writer.length(distance),
        ]}
      />
    </>
  )
}

export function PassedOverList({ preview }: PreviewProps): ReactNode {
  const writer = useWriter()
  return (
    <LongTable
      titles={[writer.text('import.line'), writer.text('heading.reason'), writer.text('heading.asWritten')]}
      items={preview.passedOver}
      cellsOf={({ line, text, reason }) => [line, writer.say(reason), text]}
    />
  )
}
