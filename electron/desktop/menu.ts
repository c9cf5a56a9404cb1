import { Menu, type MenuItemConstructorOptions } from 'electron'
import type { Command, RecentProject } from '../../shared/api'
import type { TextKey } from '../../shared/language/message'
import type { Writer } from '../../shared/language/writer'

interface MenuState {
  writer: Writer
  recent: readonly RecentProject[]
  hasProject: boolean
  send: (command: Command) => void
  showAbout: () => void
  showLog: () => void
}

export function setMenu({ writer, recent, hasProject, send, showAbout, showLog }: MenuState): void {
  const separator: MenuItemConstructorOptions = { type: 'separator' }
  const item = (
    type: Exclude<Command['type'], 'open-recent'>,
    key: TextKey,
    accelerator: string | undefined,
    enabled = hasProject,
  ): MenuItemConstructorOptions => ({
    id: type,
    label: writer.text(key),
    accelerator: accelerator?.replace(/^(?!F\d)/, 'CmdOrCtrl+'),
    enabled,
    click: () => send({ type }),
  })
  const role = (name: MenuItemConstructorOptions['role'], key: TextKey): MenuItemConstructorOptions => ({
    role: name,
    label: writer.text(key),
  })
  // A single ampersand would mark a menu's shortcut letter.
  const recentItems = recent.map(({ path, title }) => ({
    label: title.replaceAll('&', '&&'),
    toolTip: path,
    click: () => send({ type: 'open-recent', path }),
  }))

  const template: MenuItemConstructorOptions[] = [
    {
      label: writer.text('menu.file'),
      submenu: [
        item('new', 'action.new', 'N', true),
        item('open', 'action.open', 'O', true),
        { label: writer.text('start.recent'), enabled: recent.length > 0, submenu: recentItems },
        separator,
        item('import', 'action.import', 'I'),
        item('export', 'action.export', 'E'),
        item('save-as', 'action.saveAs', 'Shift+S'),
        item('backups', 'action.backups', undefined, true),
        separator,
        item('print', 'action.print', 'P'),
        item('save-pdf', 'action.savePdf', 'Shift+P'),
        separator,
        item('close', 'action.close', 'W'),
        role('quit', 'menu.quit'),
      ],
    },
    {
      // The undo and redo roles would reach only the text of one cell.
      label: writer.text('menu.edit'),
      submenu: [
        item('undo', 'action.undo', 'Z', true),
        item('redo', 'action.redo', process.platform === 'darwin' ? 'Shift+Z' : 'Y', true),
        item('rename', 'action.rename', process.platform === 'darwin' ? 'Shift+H' : 'H'),
        item('changes', 'action.changes', undefined),
        separator,
        role('cut', 'menu.cut'),
        role('copy', 'menu.copy'),
        role('paste', 'menu.paste'),
        role('selectAll', 'menu.selectAll'),
      ],
    },
    {
      // Not the viewMenu role: its Reload would drop a cell that is being typed.
      label: writer.text('menu.view'),
      submenu: [
        role('zoomIn', 'plan.zoomIn'),
        role('zoomOut', 'plan.zoomOut'),
        role('resetZoom', 'menu.actualSize'),
        separator,
        role('togglefullscreen', 'menu.fullScreen'),
      ],
    },
    {
      label: writer.text('menu.help'),
      submenu: [
        item('help', 'action.help', 'F1', true),
        item('keys', 'action.keys', undefined, true),
        separator,
        { label: writer.text('action.showLog'), click: showLog },
        { label: writer.text('menu.about'), click: showAbout },
      ],
    },
  ]
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(process.platform === 'darwin' ? [{ role: 'appMenu' }, ...template] : template),
  )
}
