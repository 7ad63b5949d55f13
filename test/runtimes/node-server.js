// `bind.body` on the runtime's own `node:http`, which Bun and Deno implement themselves.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { createAuth } from '@epop/hono'
import { createTestIssuer } from '@epop/testing'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'

const API = 'https://api.test'
const LARGE = 'a'.repeat(200_000)

/** Gives the number of checks that held, or throws. */
export async function checkNodeServer() {
  const issuer = await createTestIssuer()
  const bind = { body: true, maxBodyBytes: LARGE.length }
  const guard = createAuth({ ...issuer.options, publicUrl: API }).protect({ bind })
  const app = new Hono()
    .post('/text', guard, async (c) => c.text(await c.req.text()))
    .post('/stream', guard, async (c) => c.text(await text(c.req.raw.body)))
  const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }))
  await once(server.listen(0, '127.0.0.1'), 'listening')

  async function post(path, signed, sent, isLate) {
    const headers = await issuer.headers('POST', API + path, { bind: { body: true }, body: signed })
    const { port } = server.address()
    const outgoing = request({ host: '127.0.0.1', port, path, method: 'POST', headers, agent: false })
    const replied = once(outgoing, 'response')
    if (isLate) outgoing.flushHeaders()
    if (isLate) await sleep(30)
    outgoing.end(sent)
    const [reply] = await replied
    const received = await text(reply)
    return reply.statusCode === 200 ? received === signed : reply.statusCode
  }

  let checks = 0
  for (const path of ['/text', '/stream']) {
    for (const isLate of [false, true]) {
      for (const [signed, sent, expected] of [
        ['', '', true],
        ['pay', 'pay', true],
        [LARGE, LARGE, true],
        ['pay', 'pax', 401],
        ['', 'pay', 401],
        [`${LARGE}!`, `${LARGE}!`, 413],
      ]) {
        assert.equal(
          await post(path, signed, sent, isLate),
          expected,
          `${path}, ${sent.length} bytes, late: ${isLate}`,
        )
        checks++
      }
    }
  }
  server.close()
  return checks
}
