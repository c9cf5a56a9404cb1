import { type BrowserWindow, app, dialog, ipcMain } from 'electron'
import type { Writer } from '../../shared/language/writer'
import { CHANNELS } from './channels'

const PATIENCE = 5000

/** Has the page save the cell that is being typed. False if it could not, or did not answer. */
function finishTyping(window: BrowserWindow): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (isSaved: boolean): void => {
      clearTimeout(timer)
      ipcMain.removeListener(CHANNELS.finished, onAnswer)
      resolve(isSaved)
    }
    const onAnswer = (_: unknown, isSaved: unknown): void => settle(isSaved === true)
    const timer = setTimeout(() => settle(false), PATIENCE)
    ipcMain.on(CHANNELS.finished, onAnswer)
    window.webContents.send(CHANNELS.command, { type: 'finish' })
  })
}

/** The window closes only when all is saved, or when the user gives up what is not. */
export function guardClosing(
  window: BrowserWindow,
  writer: () => Writer,
  hasProject: () => boolean,
  release: () => void,
): void {
  let phase: 'open' | 'asking' | 'closing' = 'open'

  async function close(): Promise<void> {
    phase = 'asking'
    if (hasProject() && !(await finishTyping(window))) {
      const buttons = [writer().text('closing.stay'), writer().text('closing.discard')]
      const { response } = await dialog.showMessageBox(window, {
        type: 'warning',
        message: writer().text('closing.unsaved'),
        buttons,
        defaultId: 0,
        cancelId: 0,
      })
      if (response === 0) {
        phase = 'open'
        return
      }
    }
    phase = 'closing'
    release()
    // There is one window, so this also resumes a quit that was held up above.
    app.quit()
  }

  window.on('close', (event) => {
    if (phase === 'closing') return
    event.preventDefault()
    if (phase === 'open') void close()
  })
  // Windows skips the events of quitting when it shuts down.
  window.on('query-session-end', () => void finishTyping(window))
}
