import { spawn } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { redisReplayStore } from '@epop/redis'
import { expect, onTestFinished, test } from 'vitest'
import { IOREDIS, NODE_REDIS } from '../../../packages/redis/test/clients.ts'
import { claim, entries, newKey, ownClient, ownServer, patient } from '../../../packages/redis/test/setup.ts'
import { freePort } from '../../support/ports.js'
import { hasRedis, until } from '../../support/redis.ts'
import { environmentOf, unpack } from '../issuers/debian.ts'

async function startTwemproxy(servers) {
  const folder = mkdtempSync(join(tmpdir(), 'epop-twemproxy-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const root = unpack('nutcracker', 'libyaml-0-2')
  const [socket, config] = [join(folder, 'socket'), join(folder, 'pool.yml')]
  const pool = servers.map(({ host, port }) => `    - ${host}:${port}:1\n`).join('')
  writeFileSync(config, `pool:\n  listen: ${socket}\n  redis: true\n  servers:\n${pool}`)
  const args = ['-c', config, '-o', join(folder, 'log'), '-a', '127.0.0.1', '-s', String(await freePort())]
  const child = spawn(join(root, 'usr/sbin/nutcracker'), args, { env: environmentOf(root), stdio: 'inherit' })
  onTestFinished(() => void child.kill('SIGKILL'))
  await until('twemproxy to listen', () => existsSync(socket))
  return socket
}

test.skipIf(!hasRedis)(
  'with fence: false, twemproxy serves both libraries and drops neither',
  { timeout: 120_000 },
  async () => {
    const servers = await Promise.all([ownServer(), ownServer()])
    const path = await startTwemproxy(servers)
    // twemproxy closes the connection on HELLO, CLIENT and INFO.
    const quiet = { disableClientInfo: true, maintNotifications: 'disabled' }
    const clients = [
      await ownClient(IOREDIS, { url: path }, { ...quiet, protocol: 2, enableReadyCheck: false }),
      await ownClient(NODE_REDIS, {}, { ...quiet, RESP: 2, socket: { path } }),
    ]
    let drops = 0
    for (const client of clients) client.on('reconnecting', () => drops++)
    const stores = clients.map((client) => redisReplayStore(client, { ...patient, fence: false }))

    for (let round = 0; round < 15; round++) {
      const keys = Array.from({ length: 20 }, newKey)
      const verdicts = (index) => Promise.all(keys.map((key) => claim(stores[index % 2], key)))
      expect(await verdicts(round)).not.toContain(false)
      expect(await verdicts(round + 1)).not.toContain(true)
      await sleep(100)
    }
    expect(drops).toBe(0)
    const counts = await Promise.all(servers.map(async (server) => (await entries(server)).length))
    expect([counts[0] + counts[1], counts.includes(0)]).toEqual([300, false])
  },
)
