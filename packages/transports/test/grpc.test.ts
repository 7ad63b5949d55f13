import { once } from 'node:events'
import { authOf, clientInterceptor } from '@epop/transports/grpc'
import { credentials, Metadata, ServerInterceptingCall, status } from '@grpc/grpc-js'
import { expect, it, onTestFinished, vi } from 'vitest'
import { sayHello, startGreeter } from './support/grpc.ts'
import { createWorld, envelopeFor, eventually, signer, thiefKeys } from './support/world.ts'

const res = 'urn:grpc:service:helloworld.Greeter'

async function start(options?, inner?, verifierOptions?) {
  const world = createWorld(verifierOptions)
  const greeter = await startGreeter(world.verifier, options, inner)
  onTestFinished(greeter.stop)
  const signed = async (more = {}, channel = {}) =>
    greeter.connect({ interceptors: [clientInterceptor({ ...(await signer()), ...more })], ...channel })
  return { ...greeter, world, signed }
}

function writeAll(stream) {
  for (const word of 'abc') stream.write(word)
  return stream.end()
}

const callEachKind = (client) => [
  sayHello(client),
  new Promise((resolve, reject) =>
    writeAll(client.Collect((error, text) => (error ? reject(error) : resolve(text)))),
  ),
  client.Spell('ab').toArray(),
  writeAll(client.Chat()).toArray(),
]

it('signs unary and streaming calls as Table 2 says, and shows handlers the caller', async () => {
  const { signed, calls } = await start()
  expect(await Promise.all(callEachKind(await signed()))).toEqual([
    'hello test-user',
    'abc test-user',
    ['a', 'b', 'test-user'],
    ['a test-user', 'b test-user', 'c test-user'],
  ])
  expect(calls.map((call) => authOf(call).proof.rctx)).toContainEqual({ res, method: 'SayHello' })
  expect(calls.flatMap(({ metadata }) => metadata.get('authorization'))).toEqual([])
})

it('starts no handler of any kind for a stolen token', async () => {
  const { signed, calls } = await start()
  const results = await Promise.allSettled(callEachKind(await signed({ keyPair: thiefKeys })))
  expect(results.map(({ reason }) => reason.code)).toEqual(Array(4).fill(status.UNAUTHENTICATED))
  expect(calls).toEqual([])
})

it('passes no message on before the verdict, even to an interceptor that reads early', async () => {
  const messages = []
  const eager = (_method, call) =>
    new ServerInterceptingCall(call, {
      start(next) {
        next({ onReceiveMessage: (message, pass) => messages.push(message) && pass(message) })
        call.startRead()
      },
    })
  const { signed, calls, world } = await start({}, [eager])
  let release
  world.beforeClaim = () =>
    new Promise((resolve) => {
      release = resolve
    })
  const client = await signed()
  const chat = client.Chat()
  await new Promise((resolve) => chat.write('a', resolve))
  await eventually(() => expect(release).toBeDefined())
  // A whole round trip on the same connection, by which time the message has arrived.
  await expect(
    sayHello(client, { interceptors: [clientInterceptor({ ...(await signer()), keyPair: thiefKeys })] }),
  ).rejects.toThrow()
  expect([calls, messages]).toEqual([[], []])
  release()
  expect(await chat.end().toArray()).toEqual(['a test-user'])
})

it("signs afresh for grpc-js's own retry", async () => {
  let attempts = 0
  const failOnce = (_method, call) =>
    new ServerInterceptingCall(call, {
      start: (next) =>
        next({
          onReceiveMetadata: (metadata, pass) =>
            ++attempts === 1 ? call.sendStatus({ code: status.UNAVAILABLE, details: '' }) : pass(metadata),
        }),
    })
  const { signed } = await start({}, [failOnce])
  const backoff = { initialBackoff: '0.01s', maxBackoff: '0.01s', backoffMultiplier: 1 }
  const retryPolicy = { maxAttempts: 2, retryableStatusCodes: ['UNAVAILABLE'], ...backoff }
  const config = JSON.stringify({
    methodConfig: [{ name: [{ service: 'helloworld.Greeter' }], retryPolicy }],
  })
  expect(await sayHello(await signed({}, { 'grpc.service_config': config }))).toBe('hello test-user')
  expect(attempts).toBe(2)
})

it('ends a call whose token fails to come, or comes too late', async () => {
  const { signed } = await start()
  const failing = await signed({ accessToken: () => Promise.reject(new Error('no token')) })
  await expect(sayHello(failing)).rejects.toThrow('no token')
  const slow = await signed({ accessToken: () => new Promise(() => {}) })
  await expect(sayHello(slow, { deadline: Date.now() + 50 })).rejects.toThrow('DEADLINE_EXCEEDED')
  const chat = slow.Chat()
  chat.cancel()
  expect((await once(chat, 'error'))[0].code).toBe(status.CANCELLED)
})

it("keeps a call's own credentials, and sends a cnonce", async () => {
  const { signed, calls } = await start({}, [], { cnonce: { required: true, step: 30 } })
  const tenant = credentials.createFromMetadataGenerator((_target, done) =>
    done(null, Metadata.fromHttp2Headers({ tenant: 'a' })),
  )
  await sayHello(await signed({ cnonce: { step: 30 } }), { credentials: tenant })
  expect(calls[0].metadata.get('tenant')).toEqual(['a'])
})

it('reads the scheme in any letter case, and takes no other', async () => {
  const { connect } = await start()
  const send = async (scheme) => {
    const authorization = scheme + (await envelopeFor({ res, method: 'SayHello' }))
    return sayHello(connect(), Metadata.fromHttp2Headers({ authorization }))
  }
  expect(await send('ePoP  ')).toBe('hello test-user')
  for (const scheme of ['Bearer ', '']) await expect(send(scheme)).rejects.toThrow('UNAUTHENTICATED')
})

it('opens public paths only, and takes scopes by method', async () => {
  const rule = { scope: ({ method }) => (method === 'Chat' ? 'chat' : []) }
  const { connect, signed } = await start({ rule, publicPaths: ['/helloworld.Greeter/SayHello'] })
  expect(await sayHello(connect())).toBe('hello undefined')
  await expect(connect().Spell('a').toArray()).rejects.toThrow('UNAUTHENTICATED')
  expect(await (await signed()).Spell('a').toArray()).toEqual(['a', 'test-user'])
  await expect((await signed()).Chat().toArray()).rejects.toThrow('PERMISSION_DENIED')
})

it('reports what authorize throws, and tells the caller none of it', async () => {
  const error = new Error('secret')
  const onError = vi.fn()
  const { signed, calls } = await start({ rule: { authorize: () => Promise.reject(error) }, onError })
  await expect(sayHello(await signed())).rejects.toMatchObject({
    code: status.INTERNAL,
    details: 'Internal error',
  })
  expect([onError.mock.calls, calls]).toEqual([[[error]], []])
})
