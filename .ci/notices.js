// The licences of other people's code and fonts in the program. The build strips their own notices.
import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt'

const SOURCES = ['shared', 'electron', 'renderer']
const IMPORT = /\b(?:from |import |import\()'((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/g
const LICENCE_FILE = /^(licen[cs]e|copying|notice|copyright)/i
const LICENCE_SECTION = /^#* *licen[cs]e\b[^]*/im
const LEGAL_COMMENT = /\/\*(?:!|[\s*]*@license)[^]*?\*\//g

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r', '').trim()

function importedNames(root) {
  return SOURCES.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((path) => /\.(tsx?|css)$/.test(path))
      .flatMap((path) => [...read(join(root, folder, path)).matchAll(IMPORT)].map(([, name]) => name)),
  ).filter((name) => name !== 'electron' && !isBuiltin(name))
}

function folderOf(name, from) {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return folder
  return dirname(from) === from ? null : folderOf(name, dirname(from))
}

/** What the source imports, and all that those depend on: more than the bundler keeps, so that none is missed. */
function packagesOf(root) {
  const found = new Map()
  const visit = (name, from) => {
    const folder = folderOf(name, from)
    if (!folder) throw new Error(`${name} is not installed, so its licence cannot be read`)
    if (found.has(folder) || name.startsWith('@types/')) return
    const manifest = JSON.parse(read(join(folder, 'package.json')))
    found.set(folder, manifest)
    const { dependencies = {}, peerDependencies = {}, peerDependenciesMeta = {} } = manifest
    const peers = Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta[peer]?.optional)
    for (const next of [...Object.keys(dependencies), ...peers]) visit(next, folder)
  }
  for (const name of importedNames(root)) visit(name, root)
  // MUI names its styling engine as an optional peer, and the source does not import it.
  for (const name of ['@emotion/react', '@emotion/styled']) visit(name, root)
  return found
}

function licenceOf(folder, { author }) {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name)
    .sort()
  const texts = files.filter((name) => LICENCE_FILE.test(name)).map((name) => read(join(folder, name)))
  if (texts.length > 0) return texts.join('\n\n')
  const readme = files.find((name) => /^readme/i.test(name))
  const section = readme && LICENCE_SECTION.exec(read(join(folder, readme)))?.[0]
  const credit = author && `Author: ${author.name ?? author}`
  return ['The package has no licence file.', credit, section].filter(Boolean).join('\n\n')
}

/** A package that is itself a bundle credits what it took in only in the comments of its program. */
function creditsOf(folder, { main }) {
  const isBundle = /^(\.\/)?dist\/.*js$/.test(main) && existsSync(join(folder, main))
  return isBundle ? [...new Set(read(join(folder, main)).match(LEGAL_COMMENT))] : []
}

/** `root` is the folder of package.json. Packages with the same text share one entry. */
export function notices(root) {
  const entries = new Map()
  for (const [folder, manifest] of packagesOf(root)) {
    const text = [licenceOf(folder, manifest), ...creditsOf(folder, manifest)].join('\n\n')
    const licence = manifest.license?.type ?? manifest.license ?? manifest.licenses?.[0].type ?? 'none declared'
    entries.set(text, (entries.get(text) ?? new Set()).add(`${manifest.name} ${manifest.version} (${licence})`))
  }
  const sections = [...entries].map(([text, names]) => `${[...names].sort().join('\n')}\n\n${text}`).sort()
  const preface = [
    'Correlata contains code or fonts from the packages below, under the terms that follow their names.',
    "Where Electron is included, its terms and Chromium's are in LICENSE.electron.txt and LICENSES.chromium.html.",
  ].join('\n')
  return `${[preface, ...sections].join(`\n\n${'='.repeat(80)}\n\n`)}\n`
}
