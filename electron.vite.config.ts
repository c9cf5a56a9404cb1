import { resolve } from 'node:path'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'
import type { Plugin } from 'vite'
import { assemble } from './assemble.config'

const at = (path: string): string => resolve(import.meta.dirname, path)

// Emotion writes style tags, and the statement preview embeds its fonts; scripts need no exception.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')

// Only in the build: React's hot reload needs an inline script.
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
}

export default defineConfig({
  main: {
    plugins: [assemble],
    build: {
      rolldownOptions: {
        input: {
          main: at('electron/desktop/main.ts'),
          start: at('electron/cli/start.ts'),
          cli: at('electron/cli/main.ts'),
        },
        // CommonJS is the form in which Electron's own tests start a worker from inside an asar archive.
        // The libraries' comments are half of the program, and reading them slows every start.
        output: {
          format: 'cjs',
          comments: { legal: false, annotation: false, jsdoc: false },
          topLevelVar: false,
          // A call from one chunk into another goes through a getter and is never inlined, so the engine stays whole.
          codeSplitting: {
            groups: [{ name: 'engine', test: /[\\/]shared[\\/](analysis[\\/]compute|formats[\\/]gama[\\/]read)\.ts$/ }],
          },
        },
      },
    },
  },
  preload: {
    build: {
      externalizeDeps: false,
      // A sandboxed preload must be one CommonJS file.
      rolldownOptions: { input: { preload: at('electron/desktop/preload.ts') }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: at('renderer'),
    plugins: [react(), assemble, contentSecurityPolicy],
    build: { minify: true, chunkSizeWarningLimit: 2000, rolldownOptions: { input: at('renderer/index.html') } },
  },
})
