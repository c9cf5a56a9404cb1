import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import type * as Electron from 'electron'

// The part of Electron that the shell uses, each piece checked against Electron's own typings (see shell.test.ts).
// It also enforces the rules of order that the typings cannot state.

type Part<Whole, Keys extends keyof Whole> = Pick<Whole, Keys>

export interface Setting {
  home: string
  isFirstInstance?: boolean
}

export function standIn({ home, isFirstInstance = true }: Setting) {
  const ready = Promise.withResolvers<void>()
  const seen = {
    isReady: false,
    windows: [] as BrowserWindow[],
    menu: [] as Electron.MenuItemConstructorOptions[],
    handlers: new Map<string, Parameters<Electron.IpcMain['handle']>[1]>(),
    errors: [] as string[],
    questions: [] as string[],
    shownFiles: [] as string[],
    recentDocuments: [] as string[],
    fileDialogs: [] as (Electron.OpenDialogOptions | Electron.SaveDialogOptions)[],
    pages: [] as { html: string; options: Electron.PrintToPDFOptions | Electron.WebContentsPrintOptions | undefined }[],
    lockData: undefined as unknown,
    quits: 0,
    isSpellChecking: true,
    permissions: null as Parameters<Electron.Session['setPermissionRequestHandler']>[0],
  }
  /** What the user does in the next dialogs. */
  const user = { path: '', button: 0, printFailure: '' }

  class WebContents
    extends EventEmitter
    implements
      Part<
        Electron.WebContents,
        'send' | 'setWindowOpenHandler' | 'executeJavaScript' | 'printToPDF' | 'print' | 'reload'
      >
  {
    mainFrame = {}
    file = ''
    reloads = 0
    openHandler: Parameters<Electron.WebContents['setWindowOpenHandler']>[0] | null = null
    send(channel: string, ...values: unknown[]) {
      this.emit('sent', channel, ...structuredClone(values))
    }
    setWindowOpenHandler(handler: Parameters<Electron.WebContents['setWindowOpenHandler']>[0]) {
      this.openHandler = handler
    }
    async executeJavaScript() {
      return true
    }
    async printToPDF(options: Electron.PrintToPDFOptions) {
      seen.pages.push({ html: readFileSync(this.file, 'utf8'), options })
      return Buffer.from('%PDF stand-in')
    }
    print(options?: Electron.WebContentsPrintOptions, done?: (success: boolean, failureReason: string) => void) {
      if (options?.pageSize && 'usePrinterDefaultPageSize' in options)
        throw new Error('usePrinterDefaultPageSize cannot be combined with pageSize')
      seen.pages.push({ html: readFileSync(this.file, 'utf8'), options })
      setImmediate(() => done?.(!user.printFailure, user.printFailure))
    }
    reload() {
      this.reloads++
    }
  }

  class BrowserWindow
    extends EventEmitter
    implements
      Part<
        Electron.BrowserWindow,
        'loadFile' | 'show' | 'maximize' | 'focus' | 'restore' | 'isMinimized' | 'destroy' | 'close'
      >
  {
    webContents = new WebContents()
    state: 'hidden' | 'shown' | 'destroyed' = 'hidden'
    constructor(readonly options: Electron.BrowserWindowConstructorOptions) {
      super()
      if (!seen.isReady) throw new Error('Cannot create BrowserWindow before app is ready')
      seen.windows.push(this)
    }
    async loadFile(path: string) {
      if (seen.handlers.size === 0) throw new Error('The page was loaded before its calls had a handler')
      readFileSync(path)
      this.webContents.file = path
      this.emit('ready-to-show')
    }
    show() {
      this.state = 'shown'
    }
    maximize() {}
    focus() {}
    restore() {}
    isMinimized() {
      return false
    }
    destroy() {
      this.state = 'destroyed'
    }
    close() {
      let isPrevented = false
      this.emit('close', { preventDefault: () => (isPrevented = true) })
      if (!isPrevented) this.destroy()
    }
  }

  const app = Object.assign(new EventEmitter(), {
    isPackaged: true,
    whenReady: () => ready.promise,
    requestSingleInstanceLock: (data) => ((seen.lockData = data), isFirstInstance),
    getPath: () => home,
    getLocale: () => 'en-US',
    getVersion: () => '1.2.3',
    addRecentDocument: (path) => void seen.recentDocuments.push(path),
    quit: () => {
      seen.quits++
      for (const window of seen.windows) if (window.state !== 'destroyed') window.close()
    },
    exit: () => void seen.quits++,
  } satisfies Partial<Electron.App>)

  const ipcMain = Object.assign(new EventEmitter(), {
    handle: (channel, handler) => void seen.handlers.set(channel, handler),
  } satisfies Partial<Electron.IpcMain>)

  const last = <Options>(values: unknown[]) => values.at(-1) as Options
  const dialog = {
    showOpenDialog: async (...values: unknown[]) => (
      seen.fileDialogs.push(last(values)),
      { canceled: !user.path, filePaths: user.path ? [user.path] : [] }
    ),
    showSaveDialog: async (...values: unknown[]) => (
      seen.fileDialogs.push(last(values)),
      { canceled: !user.path, filePath: user.path }
    ),
    showMessageBox: async (...values: unknown[]) => (
      seen.questions.push(last<Electron.MessageBoxOptions>(values).message),
      { response: user.button, checkboxChecked: false }
    ),
    showErrorBox: (_title, content) => void seen.errors.push(content),
  } satisfies Partial<Electron.Dialog>

  const Menu = {
    buildFromTemplate: (template) => template as unknown as Electron.Menu,
    setApplicationMenu: (menu) => void (seen.menu = menu as unknown as Electron.MenuItemConstructorOptions[]),
  } satisfies Partial<typeof Electron.Menu>

  const shell = { showItemInFolder: (path) => void seen.shownFiles.push(path) } satisfies Partial<Electron.Shell>

  const defaultSession = {
    setPermissionRequestHandler: (handler) => void (seen.permissions = handler),
    setSpellCheckerEnabled: (isOn) => void (seen.isSpellChecking = isOn),
    setSpellCheckerLanguages: () => {},
  } satisfies Partial<Electron.Session>

  /** The other end of the IPC, for the preload script of the first window. */
  function rendererSide(expose: Electron.ContextBridge['exposeInMainWorld']) {
    const { webContents } = seen.windows[0]
    const event = { senderFrame: webContents.mainFrame } as Electron.IpcMainInvokeEvent
    const ipcRenderer = Object.assign(new EventEmitter(), {
      invoke: async (channel, ...values) =>
        structuredClone(await seen.handlers.get(channel)?.(event, ...structuredClone(values))),
      send: (channel, ...values) => void ipcMain.emit(channel, event, ...structuredClone(values)),
    } satisfies Partial<Electron.IpcRenderer>)
    webContents.on('sent', (channel: string, ...values: unknown[]) =>
      ipcRenderer.emit(channel, { sender: ipcRenderer }, ...values),
    )
    return { ipcRenderer, contextBridge: { exposeInMainWorld: expose } satisfies Partial<Electron.ContextBridge> }
  }

  function becomeReady() {
    seen.isReady = true
    ready.resolve()
  }

  return {
    electron: { app, BrowserWindow, ipcMain, dialog, Menu, shell, session: { defaultSession } },
    rendererSide,
    becomeReady,
    seen,
    user,
  }
}
