import { useEffect, useEffectEvent } from 'react'
import { call } from '../app/office'

export function reportFault(fault: unknown): void {
  const detail = fault instanceof Error ? (fault.stack ?? fault.message) : String(fault)
  // With the office out of reach there is nowhere left to report to.
  call('logFault', { detail: detail.slice(0, 10_000) }).catch(() => undefined)
}

/** Logs what nothing else caught, and has it shown. */
export function useStrayFaults(show: (fault: unknown) => void): void {
  const onFault = useEffectEvent((fault: unknown) => {
    reportFault(fault)
    show(fault)
  })
  useEffect(() => {
    const listening = new AbortController()
    // An event with no error is the browser's own remark, such as of a resize that took two frames.
    window.addEventListener('error', ({ error }) => error !== null && error !== undefined && onFault(error), listening)
    window.addEventListener('unhandledrejection', ({ reason }) => onFault(reason), listening)
    return () => listening.abort()
  }, [])
}
