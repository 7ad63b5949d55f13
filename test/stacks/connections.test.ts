// The recipes of docs/websockets.md, run as they stand.
import { once } from 'node:events'
import { createEnvelope, generateKeyPair } from '@epop/client'
import { io } from 'socket.io-client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { textOf } from '../support/http.ts'
import { blockOf, runBlock, serveRecipe } from '../support/recipe.ts'

const PAGE = 'docs/websockets.md'
const HOUR = 3_600_000
const next = (socket, event) => new Promise((resolve) => socket.once(event, (...args) => resolve(args)))

/** Takes over the clock and the timers of a minute or more, so that a test can let an hour's token expire. */
function holdLongTimers() {
  const { setTimeout: set, clearTimeout: clear } = globalThis
  const held = new Map()
  vi.stubGlobal('setTimeout', (run, delay, ...args) => {
    const timer = set(run, delay, ...args)
    if (delay >= 60_000) held.set(timer, () => run(...args))
    return timer
  })
  vi.stubGlobal('clearTimeout', (timer) => {
    held.delete(timer)
    clear(timer)
  })
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals())
  function passAnHour() {
    vi.setSystemTime(Date.now() + HOUR)
    for (const [timer, run] of [...held]) {
      clearTimeout(timer)
      run()
    }
  }
  const expectNoneLeft = () => expect.poll(() => held.size, { timeout: 10_000 }).toBe(0)
  return { held, passAnHour, expectNoneLeft }
}

describe('ws', () => {
  async function serve() {
    const site = await serveRecipe(PAGE, 'ws', 'server')
    const { connect } = await runBlock(blockOf(PAGE, 'A ws client in Node', site.replacements))
    async function open() {
      const socket = await connect(site.issuer.keyPair, await site.issuer.token({ scope: 'chat' }))
      await once(socket, 'open')
      return socket
    }
    return { ...site, open, address: `${site.url.replace('http', 'ws')}/chat` }
  }

  /** 101, or the refusal's status and error. */
  const handshake = (address, headers) =>
    new Promise((resolve) => {
      const socket = new WebSocket(address, { headers })
      socket.on('open', () => resolve(101)).on('open', () => socket.close())
      socket.on('unexpected-response', async (_request, response) => {
        expect(response.headers).toHaveProperty('www-authenticate')
        resolve(`${response.statusCode} ${JSON.parse(await textOf(response)).error}`)
      })
    })

  test('takes a proof for either spelling of its URL, once', async () => {
    const { url, address, issuer } = await serve()
    for (const scheme of ['EPOP', 'DPoP']) {
      for (const named of [address, `${url}/chat`]) {
        const headers = await issuer.headers('GET', named, { scheme, scope: 'chat' })
        expect(await handshake(address, headers)).toBe(101)
        expect(await handshake(address, headers)).toMatch(/^401 invalid/)
      }
    }
  })

  test('refuses a stranger, a thief, another path and too few scopes', async () => {
    const { address, issuer } = await serve()
    const accessToken = await issuer.token({ scope: 'chat' })
    const rctx = { res: address, method: 'GET' }
    const stolen = await createEnvelope({ keyPair: await generateKeyPair(), accessToken, rctx })
    expect(await handshake(address, {})).toMatch(/^401/)
    expect(await handshake(address, { authorization: `EPOP ${stolen}` })).toBe('401 invalid_token')
    expect(await handshake(address, { 'sec-websocket-protocol': 'chat, epop.x' })).toBe('401 invalid_token')
    expect(await handshake(`${address}/2`, await issuer.headers('GET', address, { scope: 'chat' }))).toMatch(
      /^401/,
    )
    expect(await handshake(address, await issuer.headers('GET', address))).toBe('403 insufficient_scope')
  })

  test('closes a connection when its token expires, and leaves no timer for one that closed first', async () => {
    const timers = holdLongTimers()
    const { open } = await serve()
    const early = await open()
    expect(timers.held.size).toBe(1)
    early.close()
    await timers.expectNoneLeft()

    const socket = await open()
    socket.send('hi')
    expect(String(await once(socket, 'message'))).toContain('test-user said hi')
    timers.passAnHour()
    expect((await once(socket, 'close'))[0]).toBe(1008)
  })
})

describe('socket.io', () => {
  async function serve() {
    const site = await serveRecipe(PAGE, 'socket.io', 'io')
    const { connect } = await runBlock(blockOf(PAGE, 'A socket.io client', site.replacements))
    return { ...site, connect }
  }
  async function outcomeOf(socket) {
    onTestFinished(() => void socket.close())
    const [error] = await Promise.race([next(socket, 'connect'), next(socket, 'connect_error')])
    return error?.message ?? 'connected'
  }

  test.each(['polling', 'websocket'])('takes each scheme once, over %s', async (transport) => {
    const { url, issuer } = await serve()
    const tryWith = (auth) => outcomeOf(io(url, { auth, transports: [transport], forceNew: true }))
    for (const scheme of ['EPOP', 'DPoP']) {
      const auth = await issuer.headers('GET', `${url}/socket.io/`, { scheme, scope: 'chat' })
      expect(await tryWith(auth)).toBe('connected')
      expect(await tryWith(auth)).toMatch(/^invalid/)
    }
    expect(await tryWith(await issuer.headers('GET', `${url}/socket.io/`))).toBe('insufficient_scope')
    for (const auth of [{}, { authorization: 1 }, { authorization: [{ toString: 1 }] }, { get: 'x' }])
      expect(await tryWith(auth)).not.toBe('connected')
  })

  test('a client comes back with a new token when the old one expires', async () => {
    const timers = holdLongTimers()
    const { issuer, connect } = await serve()
    let tokens = 0
    const socket = connect(async () => ({
      keyPair: issuer.keyPair,
      accessToken: await issuer.token({ scope: 'chat', claims: { sub: `token-${++tokens}` } }),
    }))
    socket.io.reconnectionDelay(10)
    const say = () => next(socket.emit('say', 'hi'), 'said')
    expect(await say()).toEqual(['token-1', 'hi'])
    timers.passAnHour()
    await next(socket, 'connect')
    expect(await say()).toEqual(['token-2', 'hi'])
    socket.close()
    await timers.expectNoneLeft()
  })

  test('a client that cannot sign gets connect_error', async () => {
    const { connect } = await serve()
    expect(await outcomeOf(connect(() => Promise.reject(new Error('logged out'))))).not.toBe('connected')
  })
})

test('an event stream ends when its token expires, and leaves no timer when the client goes first', async () => {
  const timers = holdLongTimers()
  const { url, issuer } = await serveRecipe(PAGE, 'Server-sent events', 'server')
  const client = await issuer.client({ scope: 'chat' })
  expect((await fetch(`${url}/events`)).status).toBe(401)

  const early = await client.fetch(`${url}/events`)
  expect(timers.held.size).toBe(1)
  await early.body.cancel()
  await timers.expectNoneLeft()

  const response = await client.fetch(`${url}/events`)
  timers.passAnHour()
  expect(await response.text()).toMatch(/^data: hello\n\n/)
})
