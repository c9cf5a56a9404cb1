import { createContext, use } from 'react'
import { Writer } from '../../shared/language/writer'

export const WriterContext = createContext(new Writer('en'))

export function useWriter(): Writer {
  return use(WriterContext)
}
