/** A worker's whole source, from the plugin in electron.vite.config.ts. */
declare module '*?workerSource' {
  const source: string
  export default source
}
