import { join, resolve } from 'node:path'
import { app } from 'electron'
import { Shell, showFault } from './shell'

// Taken here: any other module may end up in a chunk, one folder deeper.
const out = join(import.meta.dirname, '..')

function fileArgument(): string | null {
  const file = process.argv
    .slice(1)
    .filter((word) => !word.startsWith('-'))
    .at(app.isPackaged ? 0 : 1)
  return file === undefined ? null : resolve(file)
}

function start(): void {
  let shell: Shell | null = null
  let waiting = fileArgument()
  // A second instance's arguments may arrive reordered, so it sends its file as data.
  if (!app.requestSingleInstanceLock({ file: waiting })) return app.quit()

  const request = (path: string | null): void => {
    if (shell) shell.request(path)
    else waiting = path ?? waiting
  }
  app.on('open-file', (event, path) => {
    event.preventDefault()
    request(path)
  })
  app.on('second-instance', (_event, _words, _folder, data) => {
    request(
      typeof data === 'object' && data !== null && 'file' in data && typeof data.file === 'string' ? data.file : null,
    )
  })
  process.on('uncaughtException', (error) => showFault(error))
  app.on('window-all-closed', () => app.quit())

  // Never awaited at the top level: readiness waits for this module to finish.
  app
    .whenReady()
    .then(() => {
      shell = new Shell(out)
      shell.request(waiting)
      return shell.load()
    })
    .catch((error: unknown) => {
      showFault(error)
      app.exit(1)
    })
}

start()
