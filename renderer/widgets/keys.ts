import type { KeyboardEvent } from 'react'

/** Makes Enter and Space work a part of a drawing, as they do a button. */
export function onPress(press: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return
    event.preventDefault()
    event.stopPropagation()
    press()
  }
}
