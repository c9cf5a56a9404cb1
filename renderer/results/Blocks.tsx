import { Box, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { type Block, cellOf } from '../../shared/statements/model'
import { useWriter } from '../app/writer'
import { TABLE_STYLE, TableRows } from './ResultTable'

const MOST_ROWS = 300

/** The blocks of a statement on screen, as they will be printed. */
export function Blocks({ blocks, goTo }: { blocks: readonly Block[]; goTo: (place: Place) => void }): ReactNode {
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
          sx={{ ...TABLE_STYLE, overflowX: 'auto', borderTop: 1, borderLeft: 1, borderColor: 'divider' }}
        >
          <TableRows
            label={block.title}
            table={block}
            rows={Array.from({ length: Math.min(block.rowCount, MOST_ROWS) }, (_, index) => index)}
            goTo={goTo}
          />
        </Box>
        {block.rowCount > MOST_ROWS && (
          <Typography variant="body2">
            {writer.text('results.moreRows', { count: block.rowCount - MOST_ROWS })}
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
