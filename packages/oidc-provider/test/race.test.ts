import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { CODE_GRANT } from '@epop/oidc-provider'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { hasRedis, startRedis } from '../../../test/support/redis.ts'
import { adapterOn } from './redis-adapter.ts'
import { configuration, newKey, startIssuer, VERIFIER } from './setup.ts'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

async function startInstance(settings) {
  const child = fork(pathOf('instance.ts'), [JSON.stringify(settings)], {
    execArgv: ['--import', 'tsx'],
    env: { TSX_TSCONFIG_PATH: pathOf('../../../tsconfig.base.json') },
    stdio: 'ignore',
  })
  onTestFinished(() => child.kill())
  const [port] = await once(child, 'message')
  return `http://127.0.0.1:${port}`
}

test.skipIf(!hasRedis)(
  'two processes on one Redis take a code, and a pushed request, at most once',
  { timeout: 120_000 },
  async () => {
    const server = await startRedis()
    const redis = new Redis(server.port, '127.0.0.1')
    onTestFinished(() => {
      redis.disconnect()
      return server.stop()
    })
    const front = await startIssuer({
      config: { adapter: adapterOn(redis, (_model, _method, run) => run()) },
    })
    const { jwks, clients, ttl } = configuration(true)
    const spa = clients.filter(({ client_id }) => client_id === 'spa')
    const settings = { issuer: front.url, redisPort: server.port, configuration: { jwks, ttl, clients: spa } }
    const instances = await Promise.all([startInstance(settings), startInstance(settings)])

    async function race(path, forms) {
      const post = (form, index) =>
        fetch(instances[index % 2] + path, {
          method: 'POST',
          body: new URLSearchParams({ client_id: 'spa', ...form }),
        })
      return (await Promise.all(forms.map(post))).map(({ status }) => status).sort()
    }
    async function declaration(path) {
      const key = await newKey()
      return front.envelope(key, undefined, { jkt: key.jkt, path })
    }

    const request = front.request({ epop: await declaration('/request') })
    expect((await race('/request', Array(6).fill(request))).slice(1)).toEqual(Array(5).fill(400))
    expect(await race('/request', [front.request({ epop: await declaration('/request') })])).toEqual([201])

    const redemption = {
      grant_type: CODE_GRANT,
      code: await front.code({ client: 'spa' }),
      code_verifier: VERIFIER,
    }
    const envelopes = await Promise.all(Array(6).fill('/token').map(declaration))
    const [winner, ...losers] = await race(
      '/token',
      envelopes.map((epop) => ({ ...redemption, epop })),
    )
    expect(winner).toBe(200)
    // On a slow machine a loser gives up waiting for the winner, and gets 503.
    for (const status of losers) expect([400, 503]).toContain(status)
  },
)
