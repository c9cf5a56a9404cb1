import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join, relative, sep } from 'node:path'
import { LARGEST_FILE } from '../../shared/formats/limits'
import type { Office } from '../office/office'

/** The largest file, as base64. */
const LARGEST_BODY = 1.4 * LARGEST_FILE
const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
}

export interface BrowserHost {
  /** Holds the token after `#`, a part that browsers send nowhere. */
  url: string
  close: () => void
}

/** Requests are looked up in this list and never joined to a path, so none can reach outside the build. */
function filesIn(folder: string): Map<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const files = entries.map((entry) => join(entry.parentPath, entry.name))
  return new Map([
    ['/', join(folder, 'index.html')],
    ...files.map((file) => [`/${relative(folder, file).replaceAll(sep, '/')}`, file] as const),
  ])
}

function send(response: ServerResponse, status: number, type = 'text/plain', body: string | Buffer = ''): void {
  response.writeHead(status, {
    'Content-Type': type,
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'DENY',
    'Referrer-Policy': 'no-referrer',
    ...(status >= 400 && { Connection: 'close' }),
  })
  response.end(body)
}

async function answerCall(
  office: Office,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const length = Number(request.headers['content-length'])
  if (!(length <= LARGEST_BODY)) return send(response, Number.isNaN(length) ? 411 : 413)
  const chunks = (await request.toArray()) as Buffer[]
  let argument: unknown
  try {
    argument = JSON.parse(Buffer.concat(chunks).toString())
  } catch {
    return send(response, 400)
  }
  send(response, 200, 'application/json', JSON.stringify(await office.call(name, argument)))
}

/** Serves the built renderer and the office to this machine alone. Port 0 takes any free one. */
export async function serve(office: Office, rendererFolder: string, port: number): Promise<BrowserHost> {
  const token = randomBytes(24).toString('base64url')
  const files = filesIn(rendererFolder)
  let host = ''

  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { headers, method, url = '' } = request
    // The first stops a foreign name that resolves to this machine, the second a foreign page.
    if (headers.host !== host || (headers.origin ?? `http://${host}`) !== `http://${host}`) return send(response, 403)
    if (method === 'POST' && url.startsWith('/api/')) {
      const [given, wanted] = [Buffer.from(headers.authorization ?? ''), Buffer.from(`Bearer ${token}`)]
      if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) return send(response, 401)
      return answerCall(office, url.slice('/api/'.length), request, response)
    }
    const file = method === 'GET' ? files.get(url.split('?')[0]) : undefined
    return file ? send(response, 200, TYPES[extname(file)], readFileSync(file)) : send(response, 404)
  }

  const server = createServer((request, response) => void answer(request, response).catch(() => response.destroy()))
  await once(server.listen(port, '127.0.0.1'), 'listening')
  host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url: `http://${host}/#${token}`, close: () => server.close().closeAllConnections() }
}
