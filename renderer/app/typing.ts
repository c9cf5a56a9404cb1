import { useEffect, useEffectEvent } from 'react'

const typing = new EventTarget()

/** Has every field hand in the text that is being typed, before a command that depends on it. */
export function finishTyping(): void {
  typing.dispatchEvent(new Event('finish'))
}

export function useFinishTyping(commit: () => void): void {
  const onFinish = useEffectEvent(commit)
  useEffect(() => {
    const listener = (): void => onFinish()
    typing.addEventListener('finish', listener)
    return () => typing.removeEventListener('finish', listener)
  }, [])
}
