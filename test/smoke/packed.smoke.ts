import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { FuseV1Options, FuseVersion, flipFuses } from '@electron/fuses'
import { _electron } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { logPath } from '../../electron/office/log'
import { ROOT, scratchFolder } from '../support/program'
import { originsIn, smokeSteps } from './steps'

const [PACKED, PROGRAM] = {
  win32: ['win-unpacked', 'Correlata.exe'],
  linux: ['linux-unpacked', 'correlata'],
  darwin: [`${process.arch === 'arm64' ? 'mac-arm64' : 'mac'}/Correlata.app`, 'Contents/MacOS/Correlata'],
}[process.platform]

/** Playwright drives Electron through the inspector, which the shipped program refuses. So a copy gets that fuse back. */
async function inspectableCopy() {
  const source = process.env.CORRELATA_INSTALLED ?? join(ROOT, 'dist', PACKED)
  if (!existsSync(join(source, PROGRAM))) throw new Error(`There is no program in ${source}. Run: npm run dist`)
  const copy = join(scratchFolder(), basename(source))
  cpSync(source, copy, { recursive: true, verbatimSymlinks: true })
  const isMac = process.platform === 'darwin'
  await flipFuses(isMac ? copy : join(copy, PROGRAM), {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: isMac,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  })
  return join(copy, PROGRAM)
}

test('the packed program computes, keeps an edit over a restart and saves a PDF, with no network request', async () => {
  const executablePath = await inspectableCopy()
  const home = scratchFolder()
  const [log, pdf] = [join(home, 'network.json'), join(home, 'statement.pdf')]
  writeFileSync(join(home, 'preferences.json'), JSON.stringify({ language: 'en' }))

  const times = await smokeSteps(async () => {
    rmSync(log, { force: true })
    const electron = await _electron.launch({
      executablePath,
      args: [`--user-data-dir=${join(home, 'profile')}`, `--log-net-log=${log}`],
      env: { ...process.env, CORRELATA_HOME: home },
      chromiumSandbox: true,
    })
    // After a failure a dialog may be open, and the program would never agree to close.
    const child = electron.process()
    onTestFinished(() => void child.kill('SIGKILL'))
    const page = await electron.firstWindow()
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    await expect
      .poll(() => electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible()))
      .toBe(true)
    return {
      page,
      async savePdf(button) {
        // Playwright cannot reach a native dialog.
        await electron.evaluate(({ dialog }, filePath) => {
          dialog.showSaveDialog = async () => ({ canceled: false, filePath })
        }, pdf)
        await button.click()
        await expect.poll(() => existsSync(pdf), { timeout: 60_000 }).toBe(true)
        return readFileSync(pdf)
      },
      async stop() {
        await electron.close()
        expect(faults).toEqual([])
        expect(existsSync(logPath(home)) ? readFileSync(logPath(home), 'utf8') : '').toBe('')
        expect(originsIn(log)).toEqual([])
      },
    }
  })

  const report = `Usable after ${times[0]} ms at the first start, and ${times[1]} ms at the second.\n`
  process.stdout.write(report)
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, report)
})
