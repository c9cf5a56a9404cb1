import { Box, Stack } from '@mui/material'
import type { ReactNode } from 'react'
import { type Mapping, TABLE_KINDS } from '../../shared/formats/imported'
import { useWriter } from '../app/writer'
import { TABLE_STYLE } from '../results/ResultTable'
import { Choice } from '../widgets/Choice'
import type { PreviewProps } from './props'

/** The first rows of each table, under a list for each column that says what it holds. */
export function ColumnMapping({ preview: { tables }, choices: { options }, onChange }: PreviewProps): ReactNode {
  const writer = useWriter()
  function remap(table: number, mapping: Mapping): void {
    const mappings = tables.map((_, at) => (at === table ? mapping : (options.mappings?.at(at) ?? null)))
    onChange({ options: { ...options, mappings } })
  }
  // The lists follow the user at once, while the preview is still being made again.
  const shown = tables.map((table, at) => {
    const chosen = options.mappings?.at(at)
    return chosen?.columns.length ? { ...table, mapping: chosen } : table
  })
  return shown.map(({ name, headings, sample, mapping, targets }, table) => (
    <Stack key={table} spacing={1} sx={{ flex: 'none', alignItems: 'flex-start' }}>
      <Choice
        label={name ? writer.text('import.worksheet', { name }) : writer.text('import.tableKind')}
        value={mapping.kind}
        options={[...TABLE_KINDS, 'none'] as const}
        titleOf={(kind) => writer.text(kind === 'none' ? 'import.skipped' : `sheet.${kind}`)}
        onChange={(kind) => remap(table, { kind, columns: [] })}
        sx={{ minWidth: 260 }}
      />
      <Box
        tabIndex={0}
        sx={{
          ...TABLE_STYLE,
          maxWidth: '100%',
          overflowX: 'auto',
          borderTop: 1,
          borderLeft: 1,
          borderColor: 'divider',
        }}
      >
        <table>
          <thead>
            <tr>
              {headings.map((heading, column) => (
                <th key={column} style={{ paddingTop: 10 }}>
                  <Choice
                    label={heading || writer.text('import.column', { number: column + 1 })}
                    value={mapping.columns.at(column) ?? ''}
                    options={['', ...targets.map(({ id }) => id)]}
                    titleOf={(id) =>
                      writer.say(targets.find((one) => one.id === id)?.title ?? { key: 'import.skipped' })
                    }
                    onChange={(id) => {
                      // A target is in one column only, so the one that had it lets go.
                      const others = headings
                        .map((_, at) => mapping.columns.at(at) ?? '')
                        .map((one) => (one === id ? '' : one))
                      remap(table, { ...mapping, columns: others.with(column, id) })
                    }}
                    sx={{ width: 170, bgcolor: 'background.paper' }}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sample.map((cells, row) => (
              <tr key={row}>
                {headings.map((_, column) => (
                  <td key={column}>{cells.at(column)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Box>
    </Stack>
  ))
}
