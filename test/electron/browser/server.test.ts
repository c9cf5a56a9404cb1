import { once } from 'node:events'
import { request } from 'node:http'
import { expect, test } from 'vitest'
import { scratchFolder, startHost } from '../../support/program'

test('the browser host answers its own page alone', async () => {
  const { hostname, port, hash } = new URL((await startHost(scratchFolder())).url)
  const token = { Authorization: `Bearer ${hash.slice(1)}` }
  const status = async (path, headers = {}, body = undefined) => {
    const [response] = await once(
      request({ hostname, port, path, headers, method: body ? 'POST' : 'GET', agent: false }).end(body),
      'response',
    )
    response.resume()
    return response.statusCode
  }
  expect(hostname).toBe('127.0.0.1')
  expect(await status('/')).toBe(200)
  expect(await status('/api/welcome', token, '{}')).toBe(200)
  expect(await status('/api/welcome', {}, '{}')).toBe(401)
  expect(await status('/api/welcome', { Authorization: 'Bearer wrong' }, '{}')).toBe(401)
  expect(await status('/api/welcome', { ...token, Origin: 'http://other.invalid' }, '{}')).toBe(403)
  expect(await status('/api/welcome', { ...token, Host: `other.invalid:${port}` }, '{}')).toBe(403)
  expect(await status('/', { Host: `other.invalid:${port}` })).toBe(403)
  expect(await status('/api/welcome', { ...token, Origin: 'null' }, '{}')).toBe(403)
  expect(await status('/api/welcome', token)).toBe(404)
  expect(await status('/api/welcome', { ...token, 'Transfer-Encoding': 'chunked' }, '{}')).toBe(411)
  expect(await status('/api/welcome', token, '{')).toBe(400)
  expect(await status('/api/welcome', { ...token, 'Content-Length': 2 ** 30 }, '{}')).toBe(413)
  for (const path of ['/../main/cli.cjs', '/%2e%2e/main/cli.cjs', '/assets/..\\..\\main\\cli.cjs'])
    expect(await status(path)).toBe(404)
})
