// The tests, for whichever version of Nest a suite has installed.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { send } from '../../support/http.ts'
import { API, dpop, epop, nonce, OPTIONS, token } from '../../support/signer.ts'
import { subgraphTests } from './subgraph-suite.ts'

const METADATA = '/.well-known/oauth-protected-resource'
const SECRET = 'n'.repeat(32)
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const signed = (claims?) => dpop({ htu: `${API}/graphql`, htm: 'POST', nonce: nonce(SECRET), ...claims })

export async function testNest(suiteUrl) {
  const outfile = fileURLToPath(new URL('node_modules/.cache/app.mjs', suiteUrl))
  const tsconfig = pathOf('../../../tsconfig.base.json')
  const bundling = {
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['@nestjs/*'],
    tsconfig,
    outfile,
  }
  await build({ entryPoints: [pathOf('app.ts')], ...bundling })
  const bundled = createRequire(suiteUrl)(outfile)
  describe.each(['Express', 'Fastify'])('Nest on %s', (platform) => testsOn(platform, bundled))
  describe.each(['Apollo', 'Mercurius'])('a subgraph on %s', (driver) => subgraphTests(driver, bundled))
}

function testsOn(platform, { createVerifier, createOnly, start, ...classes }) {
  const { BroadcastGateway, ConnectionGateway, ProtectedGateway, UnmarkedGateway, UnmarkedService } = classes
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

  test('a controller takes a proof once, with its scope, and the challenge points to the metadata', async () => {
    const headers = dpop({ nonce: nonce(SECRET) })
    expect(await send(port, { headers })).toMatchObject({ status: 200, text: 'user-1' })
    const replay = await send(port, { headers })
    expect([replay.status, replay.headers['www-authenticate']]).toEqual([
      401,
      expect.stringContaining(METADATA),
    ])
    expect((await send(port, { headers: epop({ ntk: token({ scope: 'other' }) }) })).status).toBe(403)
    expect(JSON.parse((await send(port, { path: METADATA })).text).resource).toBe(API)
  })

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

  test.each([
    ['"AccountResolver.notes" is a field resolver', { fieldResolverEnhancers: ['interceptors'] }],
    ['"UnmarkedGateway.say" has no HTTP request', { providers: [UnmarkedGateway] }],
    ['"ProtectedGateway.say" has no HTTP request', { providers: [ProtectedGateway] }],
    ['"ConnectionGateway.handleConnection" has "@Protect"', { providers: [ConnectionGateway] }],
    ['"BroadcastGateway" has "@Protect"', { providers: [BroadcastGateway] }],
    ['"UnmarkedService.sum" has no HTTP request', { controllers: [UnmarkedService] }],
  ])('does not start where Nest could skip the guard: %s', async (message, changes) => {
    await expect(start(platform, createVerifier(OPTIONS), logger, changes)).rejects.toThrow(message)
  })

  test('refuses a microservice handler before any lifecycle hook', async () => {
    await expect(createOnly(createVerifier(OPTIONS), [UnmarkedService])).rejects.toThrow(
      'has no HTTP request',
    )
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

  test("a gateway's handler is called under @Public()", async () => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/live`)
    onTestFinished(() => socket.terminate())
    const events = []
    socket.on('message', (message) => events.push(JSON.parse(message).event))
    await once(socket, 'open')
    socket.send('{"event":"open"}')
    await expect.poll(() => events, { timeout: 20_000 }).toContain('open')
  })
}
