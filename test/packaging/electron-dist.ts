import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { NtExecutable, NtExecutableResource, Resource } from 'resedit'

/** The mark by which the fuses are found; their version and count; and their states in a new Electron. */
const FUSES = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001'
const PLIST = '<plist version="1.0"><dict><key>CFBundleIconFile</key><string>electron.icns</string></dict></plist>'

/** A Windows program with no code, but with the resources that electron-builder edits. */
function windowsProgram() {
  const program = NtExecutable.createEmpty(false, false)
  const resources = NtExecutableResource.from(program)
  const language = { lang: 1033, codepage: 1200 }
  Resource.VersionInfo.create(1033, {}, [{ ...language, values: { ProductName: 'Electron' } }]).outputToResourceEntries(
    resources.entries,
  )
  resources.entries.push({ type: 10, id: 1, ...language, bin: new TextEncoder().encode(FUSES).buffer })
  resources.outputResource(program)
  return Buffer.from(program.generate())
}

const FILES = {
  linux: () => ({ electron: FUSES }),
  win32: () => ({ 'electron.exe': windowsProgram() }),
  darwin: () => ({
    'Electron.app/Contents/Info.plist': PLIST,
    'Electron.app/Contents/MacOS/Electron': '',
    'Electron.app/Contents/Resources/electron.icns': '',
    'Electron.app/Contents/Frameworks/Electron Framework.framework/Electron Framework': FUSES,
    'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/Info.plist': PLIST,
    'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': '',
  }),
}

/** Just enough of an unpacked Electron for electron-builder to pack around, with no download. It cannot run. */
export function writeElectronDist(folder, platform) {
  for (const [name, content] of Object.entries(FILES[platform]())) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}
