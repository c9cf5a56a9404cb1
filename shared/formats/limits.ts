import { refuse } from '../language/message'

export const LARGEST_FILE = 256 * 2 ** 20

export function checkFileSize(file: string, bytes: number): void {
  if (bytes > LARGEST_FILE) refuse('file.tooLarge', { file, limit: LARGEST_FILE / 2 ** 20 })
}
