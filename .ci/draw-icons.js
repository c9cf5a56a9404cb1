// Draws resources/icons from resources/icon.svg. They are kept, since electron-builder would download a tool to draw them.
import { Buffer } from 'node:buffer'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import process from 'node:process'
import { chromium } from 'playwright-core'
import { findChromium } from '../electron/browser/chromium.ts'

const WINDOWS_SIZES = [16, 20, 24, 32, 40, 48, 64, 256]
const LINUX_SIZES = [16, 32, 48, 64, 128, 256, 512]
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic13: 256, ic09: 512, ic14: 512, ic10: 1024 }
/** In the Dock an icon that fills its square looks larger than its neighbours. */
const MAC_MARGIN = 100 / 1024

const { path, env } = await findChromium(process.cwd())
const browser = await chromium.launch({ executablePath: path, env })
const page = await browser.newPage()
const source = `data:image/svg+xml;base64,${readFileSync('resources/icon.svg', 'base64')}`

async function draw(size, margin = 0) {
  const address = await page.evaluate(
    async ([src, side, inset]) => {
      const image = Object.assign(new globalThis.Image(), { src })
      await image.decode()
      const canvas = Object.assign(globalThis.document.createElement('canvas'), { width: side, height: side })
      canvas.getContext('2d').drawImage(image, inset, inset, side - 2 * inset, side - 2 * inset)
      return canvas.toDataURL()
    },
    [source, size, Math.round(size * margin)],
  )
  return Buffer.from(address.split(',')[1], 'base64')
}

async function windowsIcon() {
  const images = await Promise.all(WINDOWS_SIZES.map((size) => draw(size)))
  let offset = 6 + 16 * images.length
  const entries = images.map((image, at) => {
    // Width and height (0 for 256), no palette, one plane, 32 bits; then the image's length and place.
    const side = WINDOWS_SIZES[at] % 256
    const entry = Buffer.concat([Buffer.of(side, side, 0, 0, 1, 0, 32, 0)], 16)
    entry.writeUInt32LE(image.length, 8)
    entry.writeUInt32LE(offset, 12)
    offset += image.length
    return entry
  })
  return Buffer.concat([Buffer.of(0, 0, 1, 0, images.length, 0), ...entries, ...images])
}

async function macIcon() {
  const block = (type, content) => {
    const head = Buffer.concat([Buffer.from(type)], 8)
    head.writeUInt32BE(8 + content.length, 4)
    return Buffer.concat([head, content])
  }
  const blocks = Object.entries(MAC_SIZES).map(async ([type, size]) => block(type, await draw(size, MAC_MARGIN)))
  return block('icns', Buffer.concat(await Promise.all(blocks)))
}

mkdirSync('resources/icons/linux', { recursive: true })
writeFileSync('resources/icons/icon.ico', await windowsIcon())
writeFileSync('resources/icons/icon.icns', await macIcon())
for (const size of LINUX_SIZES) writeFileSync(`resources/icons/linux/${size}x${size}.png`, await draw(size))
await browser.close()
