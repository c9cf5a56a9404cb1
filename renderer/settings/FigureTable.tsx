import { Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material'
import type { ReactNode } from 'react'
import type { z } from 'zod'
import { parseNumber } from '../../shared/units/number'
import { useWriter } from '../app/writer'
import { DraftField } from '../widgets/DraftField'

export interface FigureRow<Figures> {
  title: string
  /** Stands in the first cell instead of the title. */
  head?: ReactNode
  isInUse: boolean
  figures: Figures
  onChange: (figures: Figures) => void
}

interface Props<Name extends string, Figures> {
  title: string
  names: readonly Name[]
  titleOf: (name: Name) => string
  schema: z.ZodType<Figures>
  rows: FigureRow<Figures>[]
}

/** Figures of the project that the user may edit, a row for each class or instrument. */
export function FigureTable<Name extends string, Figures extends Record<Name, number>>({
  title,
  names,
  titleOf,
  schema,
  rows,
}: Props<Name, Figures>): ReactNode {
  const writer = useWriter()
  function change({ figures, onChange }: FigureRow<Figures>, name: Name, text: string): string | undefined {
    const { data } = schema.safeParse({ ...figures, [name]: parseNumber(text.trim() || '0').value })
    if (!data) return writer.text('limit.notPositive')
    onChange(data)
    return undefined
  }
  return (
    <Table
      size="small"
      sx={{
        'td, th': { px: 0.5, py: 0.25, border: 0 },
        'thead th': { lineHeight: 1.2, verticalAlign: 'bottom' },
        input: { py: 0.5 },
        'td input': { textAlign: 'right' },
      }}
    >
      <TableHead>
        <TableRow>
          <TableCell>{title}</TableCell>
          {names.map((name) => (
            <TableCell key={name} align="center" sx={{ width: 124 }}>
              {titleOf(name)}
            </TableCell>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {rows.map((row, at) => (
          <TableRow key={at}>
            <TableCell component="th" scope="row" sx={{ fontSize: 13, fontWeight: row.isInUse ? 700 : 400 }}>
              {row.head ?? row.title}
            </TableCell>
            {names.map((name) => (
              <TableCell key={name}>
                <DraftField
                  hideLabel
                  label={`${row.title}: ${titleOf(name)}`}
                  value={row.figures[name] === 0 ? '' : writer.text('verbatim', { text: row.figures[name] })}
                  placeholder="—"
                  onCommit={(text) => change(row, name, text)}
                />
              </TableCell>
            ))}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  )
}
