import { connectSigned } from '@epop/transports/mqtt'
import { expect, it, onTestFinished, vi } from 'vitest'
import { BROKER, connack, startAedes } from './support/aedes.ts'
import { createWorld, eventually, signer } from './support/world.ts'

const next = (client, event) => new Promise((resolve) => client.once(event, (...args) => resolve(args)))

async function start(options?, overrides?, verifierOptions?) {
  const world = createWorld(verifierOptions)
  const aedes = await startAedes(world.verifier, options, overrides)
  onTestFinished(aedes.stop)
  async function join(credentials, clientOptions = {}) {
    const client = aedes.client({ manualConnect: true, ...clientOptions })
    await connectSigned(client, { ...(await credentials), res: BROKER })
    const topics = []
    // What crossed the wire, whether or not its acknowledgements have made it a message yet.
    client.on('packetreceive', ({ cmd, topic }) => cmd === 'publish' && topics.push(topic))
    return { client, topics, code: await connack(client) }
  }
  return { ...aedes, world, join }
}

it("holds publishing and subscribing to the token's scopes", async () => {
  const { join, broker, hooks } = await start()
  const reader = await join(signer('mqtt:subscribe:sensors/#'))
  await reader.client.subscribeAsync('sensors/+', { qos: 1 })
  await expect(reader.client.subscribeAsync('#')).rejects.toThrow('Subscribe error')

  const { client } = await join(signer('mqtt:publish:sensors/a'), { clientId: 'a' })
  expect(hooks.authOf(broker.clients.a).proof.rctx).toEqual({ res: BROKER, method: 'CONNECT' })
  await client.publishAsync('sensors/a', '1', { qos: 1 })
  client.publish('sensors/b', '2')
  await next(client, 'close')
  await (await join(signer('mqtt:publish:sensors/c'))).client.publishAsync('sensors/c', '3')
  await eventually(() => expect(reader.topics).toEqual(['sensors/a', 'sensors/c']))
})

it('takes topics from a function, and shows the rule the client id', async () => {
  const topics = async ({ payload }) => ({ subscribe: [`users/${payload.sub}/#`] })
  const { join } = await start({
    topics,
    rule: { authorize: ({ payload }, { clientId }) => clientId === payload.sub },
  })
  expect((await join(signer(), { clientId: 'other' })).code).toBe(5)
  const { client } = await join(signer('mqtt:subscribe:#'), { clientId: 'test-user' })
  await client.subscribeAsync('users/test-user/inbox')
  await expect(client.subscribeAsync('users/other/inbox')).rejects.toThrow('Subscribe error')
})

it('keeps back what a stored session queued under another token', async () => {
  const { join } = await start()
  const session = { clientId: 'shared', clean: false }
  const first = await join(signer('mqtt:subscribe:#'), session)
  await first.client.subscribeAsync(['secret', 'news'], { qos: 1 })
  await first.client.endAsync()
  const writer = await join(signer('mqtt:publish:#'))
  for (const topic of ['secret', 'news']) await writer.client.publishAsync(topic, '', { qos: 2 })
  const second = await join(signer('mqtt:subscribe:news'), session)
  await eventually(() => expect(second.topics).toEqual(['news']))
})

it('checks a will at CONNECT, and so lets it out when its broker has died', async () => {
  const { join, hooks } = await start()
  const will = { topic: 'status/a', payload: 'gone' }
  expect((await join(signer('mqtt:publish:status/b'), { will })).code).toBe(5)
  expect((await join(signer('mqtt:publish:status/a'), { will })).code).toBe(0)
  for (const topic of ['status/#', 'status/+']) {
    expect((await join(signer('mqtt:publish:#'), { will: { ...will, topic } })).code).toBe(5)
  }
  expect(await new Promise((resolve) => hooks.authorizePublish(null, will, resolve))).toBeNull()
})

it('ends the connection when the token expires, and publishes its will', async () => {
  // The verifier's clock stands still until we move it, however slow the machine is.
  let time = Date.now()
  const { join } = await start({}, {}, { now: () => time })
  const lasting = await join(signer('mqtt:subscribe:#', { exp: time / 1000 + 365 * 86_400 }))
  await lasting.client.subscribeAsync('status')
  const will = { topic: 'status', payload: 'gone' }
  const { client } = await join(signer('mqtt:publish:#', { exp: time / 1000 + 0.05 }), { will })
  await client.publishAsync('alive', '', { qos: 1 })
  time += 60
  await next(client, 'close')
  await eventually(() => expect(lasting.topics).toEqual(['status']))
  expect(lasting.client.connected).toBe(true)
})

it('reconnects with a fresh envelope and the current token, after a token failure too', async () => {
  const { join, broker, hooks, world } = await start()
  const first = await signer('first')
  const second = await signer('second')
  const slowly = () => new Promise((resolve) => setTimeout(resolve, 100, second.accessToken))
  const accessToken = vi
    .fn(slowly)
    .mockReturnValueOnce(first.accessToken)
    .mockRejectedValueOnce(new Error('no token'))
  const { client } = await join({ ...first, accessToken }, { clientId: 'a', reconnectPeriod: 10 })
  broker.clients.a.close()
  expect((await next(client, 'error'))[0].message).toBe('no token')
  await next(client, 'connect')
  expect(hooks.authOf(broker.clients.a).scopes).toEqual(['second'])
  expect(accessToken).toHaveBeenCalledTimes(3)
  expect(world.events.map(({ type }) => type)).toEqual(['accepted', 'accepted'])
})

it('can be tried again if the first token fails to come, but not once it has worked', async () => {
  const client = (await start()).client({ manualConnect: true })
  const options = { ...(await signer()), res: BROKER }
  const accessToken = () => Promise.reject(new Error('no token'))
  await expect(connectSigned(client, { ...options, accessToken })).rejects.toThrow('no token')
  const code = connack(client)
  await connectSigned(client, options)
  expect(await code).toBe(0)
  await expect(connectSigned(client, options)).rejects.toThrow('already signs')
})

it('stays ended if it was ended while it waited for a token, until told to reconnect', async () => {
  const { join, broker } = await start()
  const credentials = await signer()
  let release
  const held = new Promise((resolve) => {
    release = () => resolve(credentials.accessToken)
  })
  const accessToken = vi.fn(() => held).mockReturnValueOnce(credentials.accessToken)
  const { client } = await join({ ...credentials, accessToken }, { clientId: 'a', reconnectPeriod: 10 })
  const {
    stream,
    options: { password },
  } = client
  broker.clients.a.close()
  await next(client, 'reconnect')
  await client.endAsync(true)
  release()
  await eventually(() => expect(client.options.password).not.toBe(password))
  expect(client.stream === stream).toBe(true)
  expect(await connack(client.reconnect())).toBe(0)
})

it.each([
  ['topics throws', { topics: () => Promise.reject(new Error('no database')) }, {}, 'no database'],
  ['topics gives a string for a list', { topics: () => ({ publish: '#' }) }, {}, 'topics().publish'],
  ['topics misspells a member', { topics: () => ({ read: ['#'] }) }, {}, 'topics().read'],
  ['preConnect was replaced', {}, { preConnect: (_client, _packet, done) => done(null, true) }, 'preConnect'],
])('refuses the connection and reports it when %s', async (_name, options, overrides, message) => {
  const onError = vi.fn()
  const { join } = await start({ ...options, onError }, overrides)
  expect((await join(signer())).code).toBe(3)
  expect(onError.mock.calls[0][0].message).toContain(message)
})
