import { join } from 'node:path'
import { type BrowserWindow, app, dialog, ipcMain, session, shell } from 'electron'
import type { Command } from '../../shared/api'
import { languageOfLocale } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { logFault, logLine, logPath } from '../office/log'
import { Office } from '../office/office'
import { foldersOf } from '../office/preferences'
import workerPath from '../office/worker?modulePath'
import { CHANNELS } from './channels'
import { guardClosing } from './closing'
import { fileDialogs } from './dialogs'
import { setMenu } from './menu'
import { makePdf, print } from './printing'
import { guardedWindow } from './window'

const ABORTED = -3

export function showFault(fault: unknown, writer = new Writer(languageOfLocale(app.getLocale()))): void {
  const { data } = foldersOf()
  logFault(data, fault)
  dialog.showErrorBox(
    'Correlata',
    writer.text('fault.shell', { detail: fault instanceof Error ? fault.message : String(fault), log: logPath(data) }),
  )
}

/** The application's one window, joined to the office. `out` is the folder of the build. */
export class Shell {
  private readonly window: BrowserWindow
  private readonly office: Office
  private readonly writer = (): Writer => new Writer(this.office.language)

  constructor(private readonly out: string) {
    session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
    // The window's own setting does not stop the session from fetching dictionaries.
    session.defaultSession.setSpellCheckerEnabled(false)
    session.defaultSession.setSpellCheckerLanguages([])
    const window = guardedWindow({
      title: 'Correlata',
      width: 1366,
      height: 768,
      minWidth: 1000,
      minHeight: 600,
      webPreferences: { preload: join(out, 'preload', 'preload.cjs') },
    })
    this.window = window
    const desktop = { ...fileDialogs(window, this.writer), print, refresh: () => this.refresh() }
    this.office = new Office({
      folders: foldersOf(app.getPath('documents')),
      locale: app.getLocale(),
      workerPath,
      makePdf,
      desktop,
    })

    ipcMain.handle(CHANNELS.call, (event, name: unknown, argument: unknown) => {
      if (event.senderFrame !== window.webContents.mainFrame) throw new Error('Only the main page may call the office')
      return this.office.call(name, argument)
    })
    guardClosing(
      window,
      this.writer,
      () => this.office.openPath !== null,
      () => this.office.close(),
    )
    this.reportFaults()
    window.on('session-end', () => this.office.close())
    this.refresh()
    window.once('ready-to-show', () => {
      window.maximize()
      window.show()
    })
  }

  load(): Promise<void> {
    const developmentServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL
    return developmentServer
      ? this.window.loadURL(developmentServer)
      : this.window.loadFile(join(this.out, 'renderer', 'index.html'))
  }

  /** Comes to the front, and opens the file if there is one. A page that is still loading asks for it by itself. */
  request(path: string | null): void {
    if (this.window.isMinimized()) this.window.restore()
    this.window.focus()
    if (path === null) return
    this.office.requestedFile = path
    this.send({ type: 'open-requested' })
  }

  private send(command: Command): void {
    this.window.webContents.send(CHANNELS.command, command)
  }

  private refresh(): void {
    const { openPath, preferences } = this.office
    if (openPath !== null) app.addRecentDocument(openPath)
    const showAbout = (): void =>
      void dialog.showMessageBox(this.window, {
        message: `Correlata ${app.getVersion()}`,
        detail: this.writer().text('start.tagline'),
      })
    setMenu({
      writer: this.writer(),
      recent: preferences.values.recent,
      hasProject: openPath !== null,
      send: (command) => this.send(command),
      showAbout,
      showLog: () => {
        const { data } = foldersOf()
        // There is then a file to show, even if nothing has ever failed.
        logLine(data, `${process.platform} ${process.arch}`)
        shell.showItemInFolder(logPath(data))
      },
    })
  }

  private reportFaults(): void {
    const { webContents } = this.window
    webContents.on('preload-error', (_event, _path, error) => showFault(error, this.writer()))
    webContents.on(
      'did-fail-load',
      (_event, code, description, _url, isMainFrame) =>
        isMainFrame && code !== ABORTED && showFault(description, this.writer()),
    )
    webContents.on('render-process-gone', (_event, { reason }) => {
      if (reason === 'clean-exit') return
      showFault(`renderer: ${reason}`, this.writer())
      // The office still holds the project, so the page comes back to it.
      if (reason !== 'launch-failed') webContents.reload()
    })
  }
}
