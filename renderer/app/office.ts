import type { Answers, Argument, CallName, DesktopBridge, Reply } from '../../shared/api'
import { checkFileSize } from '../../shared/formats/limits'
import { Refusal, message } from '../../shared/language/message'

declare global {
  interface Window {
    correlata?: DesktopBridge
  }
}

/** Undefined in a browser. */
export const desktop = window.correlata

async function overHttp(name: CallName, argument: unknown): Promise<Reply> {
  try {
    const headers = { Authorization: `Bearer ${location.hash.slice(1)}`, 'Content-Type': 'application/json' }
    const response = await fetch(`api/${name}`, { method: 'POST', headers, body: JSON.stringify(argument) })
    if (response.ok) return (await response.json()) as Reply
  } catch {
    // Falls through: to the user, no answer and a refused token are the same trouble.
  }
  return { ok: false, reason: message('fault.noOffice') }
}

/** Throws a `Refusal` when the office declines. */
export async function call<Name extends CallName>(name: Name, argument: Argument<Name>): Promise<Answers[Name]> {
  const reply = await (desktop ? desktop.call(name, argument) : overHttp(name, argument))
  if (!reply.ok) throw new Refusal(reply.reason)
  return reply.value as Answers[Name]
}

export function chooseFile(accept = ''): Promise<File | null> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept })
    input.onchange = input.oncancel = () => resolve(input.files?.item(0) ?? null)
    input.click()
  })
}

/** In a browser, the chosen file itself. On the desktop, nothing: the office shows the system's dialog. Null if cancelled. */
export async function pickUpload(): Promise<Argument<'openFile'> | null> {
  if (desktop) return {}
  const file = await chooseFile()
  if (!file) return null
  checkFileSize(file.name, file.size)
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(new Refusal(message('disk.denied', { path: file.name })))
    reader.readAsDataURL(file)
  })
  return { file: { name: file.name, base64: address.split(',').at(1) ?? '' } }
}
