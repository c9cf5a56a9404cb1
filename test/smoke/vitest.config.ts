import { defineConfig } from 'vitest/config'
import usual from '../../vitest.config.ts'

// Apart from the other tests, since it needs what `npm run dist` makes, and no browser.
export default defineConfig({
  ...usual,
  test: { ...usual.test, include: ['test/smoke/*.smoke.ts'], globalSetup: [], testTimeout: 300_000 },
})
