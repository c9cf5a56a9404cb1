import type { Plugin } from 'vite'
import wabt from 'wabt'

/** Turns an imported WebAssembly text into its bytes, so that no binary is kept in the repository. */
export const assemble: Plugin = {
  name: 'assemble',
  async transform(text, path) {
    if (!path.endsWith('.wat')) return null
    const module = (await wabt()).parseWat(path, text, { simd: true })
    module.validate()
    return {
      code: `export default new Uint8Array([${module.toBinary({}).buffer.join()}])`,
      moduleType: 'js',
      map: null,
    }
  },
}
