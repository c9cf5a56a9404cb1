import { createRequire, enableCompileCache } from 'node:module'
import { setFlagsFromString } from 'node:v8'

// One adjustment is over before most of its code has repaid the slowest compiler.
if (process.argv[2] === 'adjust') setFlagsFromString('--invocation-count-for-turbofan=15000')

// Compiling the program afresh would take a tenth of a small run. The cache must be on before the program is loaded.
enableCompileCache()
createRequire(import.meta.filename)('./cli.cjs')
