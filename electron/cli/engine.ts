import { setFlagsFromString } from 'node:v8'

/** Sets V8 for one short run. Call it once the program is loaded: Node's own cached code is void under other flags. */
export function tuneForOneRun(): void {
  // The run is over before most of its code has repaid the slowest compiler.
  setFlagsFromString('--invocation-count-for-turbofan=40000')
  // A young generation that stays at a few megabytes fits the processor's cache. A huge file has flags of its own.
  if (process.execArgv.length === 0) setFlagsFromString('--semi-space-growth-factor=1')
}
