import { IconButton, Tooltip } from '@mui/material'
import type { ReactNode } from 'react'

interface Props {
  title: string
  onClick: () => void
  disabled?: boolean
  children: ReactNode
}

export function ToolButton({ title, onClick, disabled, children }: Props): ReactNode {
  return (
    <Tooltip title={title} describeChild disableInteractive>
      <span>
        {/* A click leaves the focus in the grid, so typing can go on. */}
        <IconButton
          size="small"
          aria-label={title}
          disabled={disabled}
          onClick={onClick}
          onMouseDown={(event) => event.preventDefault()}
        >
          {children}
        </IconButton>
      </span>
    </Tooltip>
  )
}
