import { Box, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { cellOf } from '../../shared/statements/model'
import type { ViewBlock } from '../../shared/statements/views'
import { useWriter } from '../app/writer'
import { TABLE_STYLE, TableRows } from './ResultTable'
import { stepThroughRows } from './row-keys'

/** The blocks of a statement on screen, as they will be printed. */
export function Blocks({ blocks, goTo }: { blocks: readonly ViewBlock[]; goTo: (place: Place) => void }): ReactNode {
  const writer = useWriter()
  return blocks.map((block, at) =>
    block.type === 'table' ? (
      <Box key={at} sx={{ my: 1.5 }}>
        {block.title && (
          <Typography component="h3" sx={{ fontWeight: 500, mb: 0.5 }}>
            {block.title}
          </Typography>
        )}
        <Box
          tabIndex={0}
          onKeyDown={stepThroughRows}
          sx={{ ...TABLE_STYLE, overflowX: 'auto', borderTop: 1, borderLeft: 1, borderColor: 'divider' }}
        >
          <TableRows label={block.title} table={block} rows={[...block.rows.keys()]} goTo={goTo} />
        </Box>
        {block.rowCount > block.rows.length && (
          <Typography variant="body2">
            {writer.text('results.moreRows', { count: block.rowCount - block.rows.length })}
          </Typography>
        )}
      </Box>
    ) : (
      (block.type === 'remarks' ? block.lines : block.lists.flat()).map(cellOf).map(({ text, tone }) => (
        <Typography
          key={`${at} ${text}`}
          variant="body2"
          sx={{ fontWeight: tone && 700, color: block.type === 'remarks' ? 'text.secondary' : undefined }}
        >
          {text}
        </Typography>
      ))
    ),
  )
}
