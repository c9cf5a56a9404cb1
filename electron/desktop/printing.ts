import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { WebContents } from 'electron'
import { refuse } from '../../shared/language/message'
import { FONTS_LOADED } from '../office/fonts'
import type { Printout } from '../office/platform'
import { guardedWindow } from './window'

/** Lays the page out in a hidden window, which lives until `use` is done with it. */
async function withPage<Result>(html: string, use: (page: WebContents) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'correlata-'))
  const window = guardedWindow({})
  try {
    // A file, since a long statement is beyond the limit of a data: address.
    const path = join(folder, 'statement.html')
    await writeFile(path, html)
    await window.loadFile(path)
    await window.webContents.executeJavaScript(FONTS_LOADED)
    return await use(window.webContents)
  } finally {
    window.destroy()
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}

export function makePdf({ html, paper }: Printout): Promise<Uint8Array> {
  return withPage(html, (page) => page.printToPDF({ pageSize: paper, preferCSSPageSize: true, printBackground: true }))
}

export async function print({ html, paper, landscape }: Printout): Promise<void> {
  const failure = await withPage(
    html,
    (page) =>
      new Promise<string | null>((resolve) =>
        page.print({ pageSize: paper, landscape, printBackground: true }, (isDone, reason) =>
          resolve(isDone ? null : reason),
        ),
      ),
  )
  // Electron reports the user's own Cancel as a failure.
  if (failure !== null && !/cancel/i.test(failure)) refuse('print.failed', { detail: failure })
}
