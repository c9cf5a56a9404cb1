import { Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material'
import type { ReactNode } from 'react'
import { CLASS_IDS, type ClassId, type ClassLimits, classLimitsSchema } from '../../shared/fieldbook/classes'
import { parseNumber } from '../../shared/units/number'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { DraftField } from '../widgets/DraftField'

const LIMITS = classLimitsSchema.keyof().options

export function ClassTable(): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const { classes, classId } = book.settings

  function change(id: ClassId, limit: keyof ClassLimits, text: string): string | undefined {
    const { data } = classLimitsSchema.safeParse({ ...classes[id], [limit]: parseNumber(text.trim() || '0').value })
    if (!data) return writer.text('limit.notPositive')
    store.edit({ type: 'settings', settings: { classes: { ...classes, [id]: data } } })
    return undefined
  }

  return (
    <Table
      size="small"
      sx={{
        'td, th': { px: 0.5, py: 0.25, border: 0 },
        'thead th': { lineHeight: 1.2, verticalAlign: 'bottom' },
        input: { textAlign: 'right', py: 0.5 },
      }}
    >
      <TableHead>
        <TableRow>
          <TableCell>{writer.text('setting.class')}</TableCell>
          {LIMITS.map((limit) => (
            <TableCell key={limit} align="center" sx={{ width: 124 }}>
              {writer.text(`limit.${limit}`)}
            </TableCell>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {CLASS_IDS.map((id) => (
          <TableRow key={id}>
            <TableCell component="th" scope="row" sx={{ fontSize: 13, fontWeight: id === classId ? 700 : 400 }}>
              {writer.text(`class.${id}`)}
            </TableCell>
            {LIMITS.map((limit) => (
              <TableCell key={limit}>
                <DraftField
                  hideLabel
                  label={`${writer.text(`class.${id}`)}: ${writer.text(`limit.${limit}`)}`}
                  value={classes[id][limit] === 0 ? '' : writer.text('verbatim', { text: classes[id][limit] })}
                  placeholder="—"
                  onCommit={(text) => change(id, limit, text)}
                />
              </TableCell>
            ))}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  )
}
