import { type RefObject, useLayoutEffect, useState } from 'react'

export interface Viewport {
  width: number
  height: number
  scrollTop: number
}

export function useViewport(ref: RefObject<HTMLElement | null>): Viewport {
  const [viewport, setViewport] = useState<Viewport>({ width: 0, height: 0, scrollTop: 0 })
  useLayoutEffect(() => {
    const element = ref.current
    if (!element) return undefined
    const measure = (): void =>
      setViewport({ width: element.clientWidth, height: element.clientHeight, scrollTop: element.scrollTop })
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    element.addEventListener('scroll', measure, { passive: true })
    measure()
    return () => {
      observer.disconnect()
      element.removeEventListener('scroll', measure)
    }
  }, [ref])
  return viewport
}

const SPARE_ROWS = 8

/** The rows in view and a few more: the only ones that a long table puts on the page. */
export function visibleRows({ height, scrollTop }: Viewport, rowHeight: number, rowCount: number): number[] {
  const first = Math.min(rowCount, Math.max(0, Math.floor(scrollTop / rowHeight) - SPARE_ROWS))
  const end = Math.min(rowCount, Math.ceil((scrollTop + height) / rowHeight) + SPARE_ROWS)
  return Array.from({ length: end - first }, (_, at) => first + at)
}
