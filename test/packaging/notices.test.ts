import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { notices } from '../../.ci/notices.js'
import { ROOT } from '../support/program'

const text = notices(ROOT)
const listed = [...text.matchAll(/^(\S+) \d\S* \(.+\)$/gm)].map(([, name]) => name)

test('every package that the bundler put into the main process is listed', () => {
  const main = join(ROOT, 'out', 'main')
  const bundled = readdirSync(main, { recursive: true })
    .filter((path) => path.endsWith('.cjs'))
    .flatMap((path) => [
      ...readFileSync(join(main, path), 'utf8').matchAll(/^\/\/ .*node_modules\/((?:@.+?\/)?.+?)\//gm),
    ])
    .map(([, name]) => name)
  expect(bundled).toContain('exceljs')
  expect([...new Set(bundled)].filter((name) => !listed.includes(name))).toEqual([])
})

test("the window's packages and the font are listed with their own texts, and the tools are not", () => {
  for (const name of ['react-dom', 'scheduler', '@mui/material', '@emotion/react', 'd3-zoom', '@fontsource/roboto']) {
    expect(listed).toContain(name)
    expect(text).toContain(
      readFileSync(join(ROOT, 'node_modules', name, 'LICENSE'), 'utf8')
        .replaceAll('\r', '')
        .trim(),
    )
  }
  expect(text).toContain('Adapted from stream-browserify')
  expect(listed.filter((name) => ['vitest', 'eslint', 'electron-builder', 'node'].includes(name))).toEqual([])
})
