import { defineConfig } from 'vitest/config'

import { assemble } from './assemble.config.ts'

export default defineConfig({
  plugins: [assemble],
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/unpack-browser.ts',
    testTimeout: 120_000,
    hookTimeout: 30_000,
    expect: { poll: { timeout: 12_000 } },
  },
})
