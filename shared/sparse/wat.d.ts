declare module '*.wat' {
  /** Assembled by the build: see assemble.config.ts. */
  const binary: Uint8Array<ArrayBuffer>
  export default binary
}
