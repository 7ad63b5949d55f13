import { once } from 'node:events'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { send } from '../../support/http.ts'
import { API, dpop, nonce, OPTIONS } from '../../support/signer.ts'

const SECRET = 'n'.repeat(32)
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const outfile = pathOf('node_modules/.cache/app.cjs')
const tsconfig = pathOf('../../../tsconfig.base.json')
const bundling = { bundle: true, platform: 'node', external: ['@nestjs/*'], tsconfig, outfile }
await build({ entryPoints: [pathOf('app.ts')], ...bundling })
const { createVerifier, start } = createRequire(import.meta.url)(outfile)

const signed = (claims?) => dpop({ htu: `${API}/graphql`, htm: 'POST', nonce: nonce(SECRET), ...claims })

describe.each(['Express', 'Fastify'])('Nest on %s', (platform) => {
  const logger = { log() {}, warn() {}, error: vi.fn() }
  let [app, port] = []
  beforeAll(async () => {
    app = await start(platform, createVerifier({ ...OPTIONS, nonce: { secret: SECRET } }), logger)
    port = app.getHttpServer().address().port
  })
  afterAll(() => app.close())

  async function ask(query, credential = {}) {
    const headers = { 'content-type': 'application/json', ...credential }
    const reply = await send(port, {
      method: 'POST',
      path: '/graphql',
      headers,
      body: JSON.stringify({ query }),
    })
    return { ...reply, ...JSON.parse(reply.text) }
  }

  test('one proof serves every field of a query, and no second query', async () => {
    const credential = signed()
    expect(await ask('{ me { name notes } orders }', credential)).toMatchObject({
      status: 200,
      data: { me: { name: 'user-1', notes: null }, orders: 'none' },
      errors: [{ path: ['me', 'notes'], extensions: { code: 'FORBIDDEN' } }],
    })
    expect(await ask('{ orders }', credential)).toMatchObject({ status: 401, data: { orders: null } })
    expect(logger.error).not.toHaveBeenCalled()
  })

  test('does not start if Nest would skip the rule of a field resolver', async () => {
    const started = start(platform, createVerifier(OPTIONS), logger, ['interceptors'])
    await expect(started).rejects.toThrow('"AccountResolver.notes" is a field resolver')
  })

  test('a stranger gets the public fields only', async () => {
    const { data } = await ask('{ hello me { name } orders }')
    expect(data).toEqual({ hello: 'hello', me: null, orders: null })
  })

  test('a missing nonce is a 401 with the nonce, and no reason goes onto the wire', async () => {
    const { status, headers, text } = await ask('{ orders }', signed({ nonce: undefined }))
    expect([status, headers['dpop-nonce']]).toEqual([401, nonce(SECRET)])
    expect(headers['www-authenticate']).toContain('use_dpop_nonce')
    expect(text).not.toContain('nonce_missing')
  })

  test("a gateway's handler is never called under @Protect(), and is not guarded without it", async () => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/live`)
    const events = []
    socket.on('message', (message) => events.push(JSON.parse(message).event))
    await once(socket, 'open')
    socket.send('{"event":"guarded"}')
    await expect
      .poll(() => String(logger.error.mock.lastCall), { timeout: 20_000 })
      .toContain('no HTTP request')
    socket.send('{"event":"unmarked"}')
    await expect.poll(() => events, { timeout: 20_000 }).toContain('unmarked')
    expect(events).not.toContain('guarded')
    socket.close()
  })
})
