import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'

export interface Chromium {
  path: string
  env: NodeJS.ProcessEnv
}

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const ON_WINDOWS = ['Microsoft/Edge/Application/msedge.exe', 'Google/Chrome/Application/chrome.exe']
const ON_MAC = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
)

function installed(): string | undefined {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(
    (folder) => folder !== undefined,
  )
  return [
    ...PATH.split(delimiter).flatMap((folder) => ON_PATH.map((name) => join(folder, name))),
    ...windowsFolders.flatMap((folder) => ON_WINDOWS.map((name) => join(folder, name))),
    ...ON_MAC,
  ].find((path) => existsSync(path))
}

/** The headless Chromium inside the development package @sparticuz/chromium, with the libraries that a bare Linux lacks. */
export async function packagedChromium(root: string): Promise<Chromium | null> {
  if (process.platform !== 'linux' || process.arch !== 'x64') return null
  const load = createRequire(join(root, 'package.json'))
  let folder: string
  try {
    folder = join(dirname(load.resolve('@sparticuz/chromium')), '..', '..')
  } catch {
    return null
  }
  const { inflate } = load(join(folder, 'build', 'esm', 'lambdafs.js')) as {
    inflate: (archive: string) => Promise<string>
  }
  const archives = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br']
  const [path] = await Promise.all(archives.map((archive) => inflate(join(folder, 'bin', archive))))
  return {
    path,
    env: { ...process.env, LD_LIBRARY_PATH: join(tmpdir(), 'al2023', 'lib'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  }
}

/** A browser that can print to PDF. `root` is the folder of package.json. */
export async function findChromium(root: string): Promise<Chromium | null> {
  const path = process.env.CORRELATA_CHROMIUM ?? installed()
  return path && path !== 'packaged' ? { path, env: process.env } : packagedChromium(root)
}
