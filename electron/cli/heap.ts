import { setFlagsFromString } from 'node:v8'

/**
 * Stops the young generation at the few megabytes that loading the program has grown it to. It then fits the
 * processor's cache, which makes an adjustment a fifth quicker.
 */
export function keepNurserySmall(): void {
  // A huge file is started with flags of its own.
  if (process.execArgv.length > 0) return
  setFlagsFromString('--semi-space-growth-factor=1')
  // The compile cache is written after this, and is only good for the flags that it was written under.
  process.on('exit', () => setFlagsFromString('--semi-space-growth-factor=2'))
}
