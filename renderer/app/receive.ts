import type { Delivery } from '../../shared/api'
import { message } from '../../shared/language/message'
import type { Notice } from './notices'

function download(name: string, base64: string): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  const href = URL.createObjectURL(new Blob([bytes]))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Takes a file that the office has made, and says what there is to say of it. */
export function receive(delivery: Delivery, notify: (notice: Notice) => void): void {
  if (!delivery) return
  if ('base64' in delivery) download(delivery.name, delivery.base64)
  const lines = [...('path' in delivery ? [message('cli.written', { path: delivery.path })] : []), ...delivery.notes]
  if (lines.length > 0) notify({ title: 'notice.saved', lines })
}
