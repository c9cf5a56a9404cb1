import { createRequire, enableCompileCache } from 'node:module'

// One adjustment uses each schema once or twice, which does not repay compiling it. Zod reads this as it loads.
if (process.argv[2] === 'adjust') Object.assign(globalThis, { __zod_globalConfig: { jitless: true } })

// Compiling the program afresh would take a tenth of a small run. The cache must be on before the program is loaded.
enableCompileCache()
createRequire(import.meta.filename)('./cli.cjs')
