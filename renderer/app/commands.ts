import { useEffect, useEffectEvent } from 'react'
import type { Command } from '../../shared/api'
import { desktop } from './office'

// By key position, so that they also work in a Cyrillic layout.
const SHORTCUTS: Partial<Record<string, Exclude<Command['type'], 'open-recent'>>> = {
  KeyZ: 'undo',
  KeyY: 'redo',
  'Shift+KeyZ': 'redo',
  KeyO: 'open',
  KeyI: 'import',
  KeyE: 'export',
  KeyH: 'rename',
  KeyP: 'print',
}

/** Commands come from the desktop's menu, or in a browser from the keys that the menu would have. */
export function useCommands(handle: (command: Command) => void): void {
  const onCommand = useEffectEvent(handle)
  useEffect(() => {
    if (desktop) return desktop.onCommand((command) => onCommand(command))
    const onKey = (event: KeyboardEvent): void => {
      const type =
        (event.ctrlKey || event.metaKey) && !event.altKey
          ? SHORTCUTS[(event.shiftKey ? 'Shift+' : '') + event.code]
          : event.code === 'F1'
            ? 'help'
            : undefined
      if (!type || document.querySelector('[role=dialog]')) return
      event.preventDefault()
      onCommand({ type })
    }
    window.addEventListener('keydown', onKey)
    return () => window.removeEventListener('keydown', onKey)
  }, [])
}
