import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { refuse } from '../../shared/language/message'
import { FONTS_LOADED } from '../office/fonts'
import { findChromium } from './chromium'
import { type Send, withDevTools } from './devtools'

async function printPage(send: Send, html: string): Promise<Uint8Array> {
  const { targetId } = await send<{ targetId: string }>('Target.createTarget', { url: 'about:blank' })
  const { sessionId } = await send<{ sessionId: string }>('Target.attachToTarget', { targetId, flatten: true })
  await send('Page.setDocumentContent', { frameId: targetId, html }, sessionId)
  await send('Runtime.evaluate', { expression: FONTS_LOADED, awaitPromise: true }, sessionId)
  const { data } = await send<{ data: string }>(
    'Page.printToPDF',
    { preferCSSPageSize: true, printBackground: true },
    sessionId,
  )
  return Buffer.from(data, 'base64')
}

/** Prints a page to PDF without Electron, in a headless Chromium, Chrome or Edge. */
export async function pdfByChromium(html: string, root: string): Promise<Uint8Array> {
  const chromium = (await findChromium(root)) ?? refuse('pdf.noBrowser')
  const profile = await mkdtemp(join(tmpdir(), 'correlata-'))
  try {
    return await withDevTools(chromium, profile, (send) => printPage(send, html))
  } catch {
    return refuse('pdf.failed', { browser: chromium.path })
  } finally {
    await rm(profile, { recursive: true, force: true, maxRetries: 5 })
  }
}
