import { join } from 'node:path'
import { ProjectFile } from '../../electron/office/project-file'
import { PUBLISHED, bookOf } from './books'
import { scratchFolder } from './program'

export const BOOK = bookOf(PUBLISHED.sheets, { title: 'Plot' })
export const retitle = (title) => [{ type: 'settings', settings: { title } }]

export function newFile() {
  const path = join(scratchFolder(), 'job.correlata')
  ProjectFile.write(path, BOOK)
  return path
}
