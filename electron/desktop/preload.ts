import { type IpcRendererEvent, contextBridge, ipcRenderer } from 'electron'
import type { Command, DesktopBridge, Reply } from '../../shared/api'
import { CHANNELS } from './channels'

const bridge: DesktopBridge = {
  call: (name, argument) => ipcRenderer.invoke(CHANNELS.call, name, argument) as Promise<Reply>,
  onCommand: (listener) => {
    // The event is kept from the page: it leads back to the whole of ipcRenderer.
    const forward = (_: IpcRendererEvent, command: Command): void => listener(command)
    ipcRenderer.on(CHANNELS.command, forward)
    return () => void ipcRenderer.removeListener(CHANNELS.command, forward)
  },
  finished: (isSaved) => ipcRenderer.send(CHANNELS.finished, isSaved),
}

contextBridge.exposeInMainWorld('correlata', bridge)
