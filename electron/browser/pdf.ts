import { execFile } from 'node:child_process'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { refuse } from '../../shared/language/message'
import { findChromium } from './chromium'

const QUIET = [
  '--disable-gpu',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
]
const PATIENCE = 300_000

/** Prints a page to PDF without Electron, in a headless Chromium, Chrome or Edge. */
export async function pdfByChromium(html: string, root: string): Promise<Uint8Array> {
  const chromium = (await findChromium(root)) ?? refuse('pdf.noBrowser')
  const folder = await mkdtemp(join(tmpdir(), 'correlata-'))
  const [page, pdf] = [join(folder, 'statement.html'), join(folder, 'statement.pdf')]
  try {
    await writeFile(page, html)
    // Chromium will not start as root with its sandbox on.
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
    const flags = [
      '--headless',
      ...QUIET,
      ...sandbox,
      `--user-data-dir=${join(folder, 'profile')}`,
      '--no-pdf-header-footer',
      `--print-to-pdf=${pdf}`,
    ]
    await promisify(execFile)(chromium.path, [...flags, pathToFileURL(page).href], {
      env: chromium.env,
      timeout: PATIENCE,
    })
    return await readFile(pdf)
  } catch {
    return refuse('pdf.failed', { browser: chromium.path })
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}
