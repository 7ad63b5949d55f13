import { createClient } from 'redis'
import { describe, expect, test } from 'vitest'
import { hasRedis, until } from '../../../test/support/redis.ts'
import { redisReplayStore } from '../src/index.ts'
import { IOREDIS, LIBRARIES, NODE_REDIS } from './clients.ts'
import { ownProxy } from './proxy.ts'
import { claim, newKey, ownClient, ownServer, patient, serving } from './setup.ts'

/** Leaves out the connection that asks. */
const connectionsTo = async (server) => (await server.command('CLIENT', 'LIST')).trim().split('\n').length - 1
const databasesOf = async (server) => (await server.command('INFO', 'keyspace')).match(/db\d+/g)

describe.skipIf(!hasRedis).each(LIBRARIES)('$name', (library) => {
  test('many stores share one connection, which ends with the client and returns with it', async () => {
    const server = await ownServer()
    const { client, close } = await library.open(server)
    const stores = Array.from({ length: 20 }, (_, i) =>
      redisReplayStore(client, { ...patient, prefix: `${i}:` }),
    )
    await Promise.all(stores.map((store) => claim(store)))
    expect(await connectionsTo(server)).toBe(2)
    await close()
    await until('both to close', async () => (await connectionsTo(server)) === 0)
    await expect(claim(stores[0])).rejects.toThrow('client is closed')

    await client.connect()
    expect(await claim(stores[0])).toBe(true)
    await close()
  })

  test('a database chosen by SELECT applies, also while the client is blocked', async () => {
    const server = await ownServer()
    const client = await ownClient(library, { url: `${server.url}/1` })
    await client.select(4)
    const pop = (client.blpop ?? client.blPop).call(client, 'list', 0)
    pop.catch(() => {})
    expect(await claim(redisReplayStore(client, patient))).toBe(true)
    expect(await databasesOf(server)).toEqual(['db4'])
  })

  test.each(['connecting', 'ready', 'slow'])(
    'claims that were started before quit() complete, on a connection that is %s',
    async (state) => {
      const server = await ownServer()
      const client = await ownClient(library, server)
      const store = redisReplayStore(client, patient)
      if (state !== 'connecting') await claim(store)
      if (state === 'slow') await server.command('CLIENT', 'PAUSE', '400', 'WRITE')
      const claims = Promise.all([claim(store), claim(store)])
      const [verdicts] = await Promise.all([claims, client.quit()])
      expect(verdicts).toEqual([true, true])
      await until('both to close', async () => (await connectionsTo(server)) === 0)
    },
  )

  test('a client that gave up reconnecting serves once it is connected again', async () => {
    const server = await ownServer()
    const options = { retryStrategy: null, socket: { reconnectStrategy: false } }
    const client = await ownClient(library, server, options)
    const store = redisReplayStore(client, patient)
    await claim(store)
    await server.restart()
    await until('a refusal', () =>
      claim(store).then(
        () => false,
        ({ message }) => /is closed/.test(message),
      ),
    )
    await until('no connection', async () => (await connectionsTo(server)) === 0)
    await client.connect()
    await serving(store)
  })

  test('a subscription on the client does not matter', async () => {
    const client = await ownClient(library, await ownServer())
    await client.subscribe('channel', () => {})
    expect(await claim(redisReplayStore(client, patient))).toBe(true)
  })
})

describe.skipIf(!hasRedis)('node-redis', () => {
  test('may connect, and select a database, after the store is made', async ({ onTestFinished }) => {
    const server = await ownServer()
    const client = createClient({ url: server.url })
    const store = redisReplayStore(client, patient)
    await expect(claim(store)).rejects.toThrow('client is closed')
    expect(await connectionsTo(server)).toBe(0)
    await client.connect()
    onTestFinished(() => client.destroy())
    await client.select(2)
    expect(await claim(store)).toBe(true)
    expect(await databasesOf(server)).toEqual(['db2'])
  })

  test.each(LIBRARIES.slice(-2))('$name: a credentials provider is used and released', async (library) => {
    const server = await ownServer(['--requirepass', 'secret'])
    let subscriptions = 0
    const credentialsProvider = {
      type: 'streaming-credentials-provider',
      onReAuthenticationError() {},
      async subscribe() {
        subscriptions++
        return [{ password: 'secret' }, { dispose: () => subscriptions-- }]
      },
    }
    const { client, close } = await library.open(server, { credentialsProvider })
    const store = redisReplayStore(client, patient)
    await claim(store)
    await client.sendCommand(['CLIENT', 'KILL', 'TYPE', 'normal'])
    await serving(store)
    expect(subscriptions).toBe(2)
    await close()
    await until('the subscriptions to end', () => subscriptions === 0)
  })
})

test.skipIf(!hasRedis).each([IOREDIS, NODE_REDIS])(
  '$name: a reply that is not SET’s gives no verdict',
  async (library) => {
    const onReply = (text) => (isRewriting ? text.replace('+OK', '+QUEUED') : text)
    let isRewriting = false
    const client = await ownClient(library, await ownProxy(await ownServer(), { onReply }))
    const store = redisReplayStore(client, patient)
    await claim(store)
    isRewriting = true
    await expect(claim(store, newKey())).rejects.toThrow(/unexpected reply/)
  },
)
