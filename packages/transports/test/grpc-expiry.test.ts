import { once } from 'node:events'
import { connect } from 'node:http2'
import { clientInterceptor } from '@epop/transports/grpc'
import { ServerInterceptingCall, status } from '@grpc/grpc-js'
import { expect, it, onTestFinished, vi } from 'vitest'
import { sayHello, startGreeter } from './support/grpc.ts'
import { createWorld, envelopeFor, eventually, signer } from './support/world.ts'

const EXPIRED = { code: status.UNAUTHENTICATED, details: 'The credential has expired' }
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** The verifier's clock stands still, 10 ms before the token's expiry, until `expire` has moved it. */
async function start(options, inner?) {
  let time = Date.now()
  const now = vi.fn(() => time)
  const greeter = await startGreeter(createWorld({ now }).verifier, options, inner)
  onTestFinished(greeter.stop)
  const signing = await signer('use', { exp: time / 1000 + 0.01 })
  async function expire() {
    time += 20
    // Timers fire in order, so the guard's comes first.
    await pause(30)
  }
  return {
    ...greeter,
    now,
    signing,
    expire,
    client: greeter.connect({ interceptors: [clientInterceptor(signing)] }),
  }
}

async function chatOn(client) {
  const chat = client.Chat()
  chat.write('a')
  await once(chat, 'data')
  return chat
}

it('ends a stream when its token expires, and tells the handler', async () => {
  const { client, calls, expire } = await start({ endAtExpiry: true })
  const chat = await chatOn(client)
  const collected = new Promise((resolve) => client.Collect(resolve).write('a'))
  await eventually(() => expect(calls).toHaveLength(2))
  const [[error]] = await Promise.all([once(chat, 'error'), expire()])
  expect([error, await collected]).toMatchObject([EXPIRED, EXPIRED])
  await eventually(() => expect(calls.map(({ cancelled }) => cancelled)).toEqual([true, true]))
})

it('passes nothing on after expiry, though a client that does not read holds the status up', async () => {
  const { port, signing, calls, expire } = await start({ endAtExpiry: true })
  // With no room to receive, so that the handler's reply cannot leave.
  const session = connect(`http://127.0.0.1:${port}`, { settings: { initialWindowSize: 0 } })
  onTestFinished(() => session.destroy())
  const rctx = { res: 'urn:grpc:service:helloworld.Greeter', method: 'Chat' }
  const chat = session.request({
    ':method': 'POST',
    ':path': '/helloworld.Greeter/Chat',
    'content-type': 'application/grpc',
    authorization: `EPOP ${await envelopeFor(rctx, signing)}`,
  })
  const message = Buffer.from('\0\0\0\0\x01a')
  chat.write(message)
  await once(chat, 'response')
  await expire()

  const heard = vi.fn()
  calls[0].on('data', heard).on('end', heard)
  await new Promise((resolve) => chat.end(message, resolve))
  // A round trip on the same connection, by which time the message has arrived.
  await new Promise((resolve) => session.ping(resolve))
  await pause(10)
  expect([calls[0].cancelled, heard.mock.calls]).toEqual([false, []])
  session.settings({ initialWindowSize: 65_535 })
  expect((await once(chat.resume(), 'trailers'))[0]['grpc-status']).toBe(String(EXPIRED.code))
})

it('starts no handler if the token expires while authorize runs', async () => {
  const authorize = () => server.expire().then(() => true)
  const server = await start({ endAtExpiry: true, rule: { authorize } })
  await expect(server.client.Chat().toArray()).rejects.toMatchObject({ code: status.UNAUTHENTICATED })
  expect(server.calls).toEqual([])
})

it('lets a unary call finish', async () => {
  const slow = (_method, call) =>
    new ServerInterceptingCall(call, {
      sendMessage: (reply, pass) => server.expire().then(() => pass(reply)),
    })
  const server = await start({ endAtExpiry: true }, [slow])
  expect(await sayHello(server.client)).toBe('hello test-user')
})

it('leaves no timer behind a stream that ends first', async () => {
  const { client, calls, now } = await start({ endAtExpiry: true })
  expect(await client.Spell('a').toArray()).toEqual(['a', 'test-user'])
  ;(await chatOn(client)).on('error', () => {}).cancel()
  await eventually(() => expect(calls.map(({ cancelled }) => cancelled)).toEqual([true, true]))
  now.mockClear()
  await pause(30)
  expect(now).not.toHaveBeenCalled()
})

it('lets a stream outlive its token by default', async () => {
  const { client, expire } = await start({})
  const chat = await chatOn(client)
  await expire()
  chat.write('b')
  expect(await once(chat, 'data')).toEqual(['b test-user'])
  await once(chat.end(), 'status')
})
