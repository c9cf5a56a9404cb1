import { type BrowserWindow, dialog } from 'electron'
import type { Writer } from '../../shared/language/writer'
import type { Desktop } from '../office/platform'

export function fileDialogs(
  window: BrowserWindow,
  writer: () => Writer,
): Pick<Desktop, 'chooseFileToOpen' | 'choosePathToSave'> {
  return {
    async chooseFileToOpen(purpose, folder) {
      const data = ['gsi', 'sdr', 'raw', 'rw5', 'm5', 'gt7', 'gts7', 'dat', 'gkf', 'xml', 'xlsx', 'csv', 'tsv', 'txt']
      const filters = [
        { name: writer().text('dialog.readable'), extensions: purpose === 'open' ? ['correlata', ...data] : data },
        { name: writer().text('dialog.allFiles'), extensions: ['*'] },
      ]
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: folder,
        filters,
        properties: ['openFile'],
      })
      return canceled ? null : (filePaths.at(0) ?? null)
    },
    async choosePathToSave(extension, suggestion) {
      const name = extension === 'correlata' ? writer().text('dialog.project') : extension.toUpperCase()
      const filters = [{ name, extensions: [extension] }]
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: suggestion,
        filters,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      })
      return canceled || !filePath ? null : filePath
    },
  }
}
