import { join } from 'node:path'
import { packagedChromium } from '../../electron/browser/chromium'

/** Once, before any test: two test files must not unpack the browser at the same time. */
export default async function unpackBrowser() {
  await packagedChromium(join(import.meta.dirname, '..', '..'))
}
