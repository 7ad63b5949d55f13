import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { hasRedis, until } from '../../../test/support/redis.ts'
import { redisReplayStore } from '../src/index.ts'
import {
  claim,
  duplicatesOf,
  entries,
  FENCED,
  newKey,
  nextEvent,
  ownServer,
  patient,
  serving,
  spend,
  versions,
} from './setup.ts'

const restart = (server, client) => Promise.all([nextEvent(client, 'ready'), server.restart()])
const reconnect = (server, client) =>
  Promise.all([nextEvent(client, 'ready'), server.command('CLIENT', 'KILL', 'TYPE', 'normal')])
const markerDated = (client) => until('the marker', async () => /,[1-9]/.test(await client.get('epop:fence')))

describe.skipIf(!hasRedis).each(versions)('ioredis $version', ({ connect }) => {
  async function setUp(serverArgs = [], clientOptions = {}, storeOptions = {}) {
    const server = await ownServer(serverArgs)
    const client = connect(server, clientOptions)
    const duplicates = duplicatesOf(client)
    return { server, client, duplicates, store: redisReplayStore(client, { ...patient, ...storeOptions }) }
  }

  test('a first connection does not fence', async () => {
    const { store } = await setUp()
    expect(await claim(store, newKey(), Date.now() - 50_000)).toBe(true)
  })

  test('after a restart a spent proof throws, and the very first later proof is served', async () => {
    const { server, client, store } = await setUp()
    const replay = await spend(store)
    await restart(server, client)
    await markerDated(client)
    await sleep(2)
    expect(await claim(store)).toBe(true)
    await expect(replay()).rejects.toThrow(FENCED)
    await expect(replay()).rejects.toThrow(FENCED)
  })

  test('a store that has made no claim yet fences too', async () => {
    const { server, client, store } = await setUp()
    await markerDated(client)
    const issuedAt = Date.now()
    await restart(server, client)
    await expect(claim(store, newKey(), issuedAt)).rejects.toThrow(FENCED)
  })

  test('a replay that waits out the restart is fenced', async () => {
    const { server, client, store } = await setUp()
    const replay = await spend(store)
    await Promise.all([nextEvent(client, 'close'), server.kill()])
    await Promise.all([expect(replay()).rejects.toThrow(FENCED), server.restart()])
  })

  test('a replay that is sent again to the new server is not believed', async () => {
    const { server, duplicates, store } = await setUp([], { maxRetriesPerRequest: null })
    const replay = await spend(store)
    server.freeze()
    const refused = expect(replay()).rejects.toThrow(FENCED)
    await until('the claim to be written', () => duplicates[0].commandQueue.length > 0)
    await Promise.all([refused, server.restart()])
    expect(await entries(server)).toHaveLength(1)
  })

  test('service resumes when ioredis drops unanswered commands', async () => {
    const { server, client } = await setUp([], { autoResendUnfulfilledCommands: false })
    const store = redisReplayStore(client, { timeout: 100 })
    await serving(store)
    server.freeze()
    await expect(claim(store)).rejects.toThrow('did not answer')
    await server.restart()
    await serving(store)
  })

  test('a reconnect to the same server does not fence, though it has gained a replica', async () => {
    const { server, client, store } = await setUp()
    const replay = await spend(store)
    const replica = await ownServer(['--replicaof', server.host, String(server.port)])
    await until('the sync', async () => (await replica.command('INFO')).includes('master_link_status:up'))
    await reconnect(server, client)
    expect(await replay()).toBe(false)
    expect(await claim(store, newKey(), Date.now() - 50_000)).toBe(true)
  })

  test('a master that lost its data as a replica is fenced, with the same run id and socket', async () => {
    const { server, store } = await setUp()
    const replay = await spend(store)
    const empty = await ownServer()
    await server.command('REPLICAOF', empty.host, empty.port)
    await until('the data to go', async () => (await server.command('DBSIZE')) === 0)
    await server.command('REPLICAOF', 'NO', 'ONE')
    await expect(replay()).rejects.toThrow(FENCED)
  })

  test('a server that was seen to be a replica is fenced from its first answer as master', async () => {
    const { server, store } = await setUp()
    const empty = await ownServer()
    const replay = await spend(store)
    await server.command('REPLICAOF', empty.host, empty.port)
    await until('the data to go', async () => (await server.command('DBSIZE')) === 0)
    await expect(claim(store)).rejects.toThrow(/^READONLY|^LOADING/)
    await server.command('REPLICAOF', 'NO', 'ONE')
    await expect(replay()).rejects.toThrow(FENCED)
  })

  test('fence: false lets a forgotten proof through', async () => {
    const { server, client, store } = await setUp([], {}, { fence: false })
    const replay = await spend(store)
    await restart(server, client)
    expect(await replay()).toBe(true)
  })

  test.each([
    ['renamed', ['--rename-command', 'INFO', '']],
    ['denied', ['--user', 'default', 'on', 'nopass', '~*', '+@all', '-info']],
  ])('where INFO is %s the store works, and a restart fences but a reconnect does not', async (_, args) => {
    const { server, client, store } = await setUp(args, { enableReadyCheck: false })
    const replay = await spend(store)
    expect(await replay()).toBe(false)
    await reconnect(server, client)
    expect(await replay()).toBe(false)
    await restart(server, client)
    await expect(replay()).rejects.toThrow(FENCED)
    await serving(store)
  })
})
