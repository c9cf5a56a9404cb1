import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { type Language, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { pdfByChromium } from '../browser/pdf'
import { serve } from '../browser/server'
import { Office } from '../office/office'
import { foldersOf } from '../office/preferences'
import { headerOf } from '../office/header'
import workerPath from '../office/worker?modulePath'
import { EXIT } from './commands'

export interface LaunchOptions {
  lang: Language
  browser?: boolean
  open: boolean
  port: number
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Found by hand: loading the electron package would start to download it. */
function electronBinary(root: string): string | null {
  try {
    const folder = dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'))
    const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim())
    return existsSync(binary) ? binary : null
  } catch {
    return null
  }
}

/** Waits until the window is closed. False if Electron could not start, or failed. */
async function runElectron(binary: string, words: string[]): Promise<boolean> {
  // Editors built on Electron leave this variable set for their children, and it turns Electron into plain Node.
  const child = spawn(binary, words, { stdio: 'inherit', env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } })
  const stop = (signal: NodeJS.Signals): void => void child.kill(signal)
  for (const signal of SIGNALS) process.on(signal, stop)
  try {
    await once(child, 'exit')
    return child.exitCode === 0 || child.killed
  } catch {
    return false
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop)
  }
}

function showInBrowser(url: string): void {
  const [command, ...flags] = { win32: ['rundll32', 'url.dll,FileProtocolHandler'], darwin: ['open'] }[
    process.platform as string
  ] ?? ['xdg-open']
  // The address is printed as well, so a machine without a browser loses nothing here.
  spawn(command, [...flags, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref()
}

/** Opens the application: in Electron where its binary is present, otherwise in a browser. */
export async function launch(file: string | undefined, options: LaunchOptions, root: string): Promise<number> {
  const path = file === undefined ? null : resolve(file)
  if (path !== null) headerOf(path)
  const binary = options.browser ? null : electronBinary(root)
  if (binary && (await runElectron(binary, path === null ? [root] : [root, path]))) return EXIT.done

  const office = new Office({
    folders: foldersOf(),
    locale: options.lang,
    workerPath,
    makePdf: ({ html }) => pdfByChromium(html, root),
    desktop: null,
  })
  office.requestedFile = path
  const host = await serve(office, join(root, 'out', 'renderer'), options.port).catch(() =>
    refuse('cli.portTaken', { port: options.port }),
  )
  const writer = new Writer(options.lang)
  if (!options.browser) process.stdout.write(`${writer.text('cli.noElectron')}\n`)
  process.stdout.write(`${writer.text('cli.serving')}\n${host.url}\n`)
  if (options.open) showInBrowser(host.url)

  await Promise.race(SIGNALS.map((signal) => once(process, signal)))
  host.close()
  office.close()
  return EXIT.done
}
