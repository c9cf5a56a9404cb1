import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { findChromium, packagedChromium } from '../../electron/browser/chromium'
import { ROOT, scratchFolder, startHost } from '../support/program'
import { originsIn, smokeSteps } from './steps'

// The smoke test runs only where Electron can be had. This keeps its steps true to the window everywhere else.
test("the smoke test's steps pass in the browser host", async () => {
  const home = scratchFolder()
  const packaged = await packagedChromium(ROOT)
  const { path, env } = packaged ?? (await findChromium(ROOT))
  const log = join(home, 'network.json')

  const times = await smokeSteps(async () => {
    const host = await startHost(home)
    const args = ['--disable-gpu', '--disable-quic', `--log-net-log=${log}`]
    const browser = await chromium.launch({ executablePath: path, env, args })
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ viewport: { width: 1000, height: 600 }, locale: 'en-US' })
    await page.goto(host.url)
    return {
      page,
      async savePdf(button) {
        const [download] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), button.click()])
        return readFileSync(await download.path())
      },
      async stop() {
        await browser.close()
        await host.stop()
        const { origin } = new URL(host.url)
        // An installed Chrome or Edge makes requests of its own.
        expect(originsIn(log)).toEqual(packaged ? [origin] : expect.arrayContaining([origin]))
      },
    }
  })
  expect(times).toHaveLength(2)
})
