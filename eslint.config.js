import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

const ELECTRON = { regex: '^electron(/|$)', message: 'Only electron/desktop may import Electron.' }
const NODE = { regex: '^(node:|better-sqlite3)', message: 'This code also runs in the window, which has no Node.' }
const MAIN = { regex: '\\.\\./electron/', message: 'Reach the main process through shared/api.ts.' }
const RENDERER = { regex: '\\.\\./renderer/', message: 'Nothing imports the renderer.' }
const ENGINE = {
  regex: 'shared/(adjustment|construction|sparse)/|shared/analysis/compute',
  allowTypeImports: true,
  message: 'The renderer shows results and computes none.',
}
const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] })

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  { files: ['**/*.cjs'], languageOptions: { globals: { process: 'readonly', __dirname: 'readonly' } } },
  {
    files: ['{shared,electron,renderer}/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // `return send(...)` is how a guard clause reads best.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // prompt() throws in Electron, and the other two can leave inputs dead on Windows.
      'no-alert': 'error',
    },
  },
  { files: ['test/**/*.ts', '*.config.ts', 'electron-builder.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['shared/**/*.ts'],
    rules: {
      ...forbid(ELECTRON, NODE, MAIN, RENDERER),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'],
    },
  },
  {
    files: ['shared/sparse/*.ts'],
    rules: forbid(ELECTRON, NODE, { regex: '^\\.\\./', message: 'sparse/ knows nothing of surveying.' }),
  },
  { files: ['electron/**/*.ts'], rules: forbid(ELECTRON, RENDERER) },
  { files: ['electron/desktop/*.ts'], rules: forbid(RENDERER) },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    rules: forbid(ELECTRON, NODE, MAIN, ENGINE),
  },
)
