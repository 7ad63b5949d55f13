// One more instance of an issuer, as a process of its own. It tells its parent its port.
import { setTimeout as sleep } from 'node:timers/promises'
import { enableEpop } from '@epop/oidc-provider'
import { redisReplayStore } from '@epop/redis'
import { Redis } from 'ioredis'
import Provider from 'oidc-provider'
import { adapterOn } from './redis-adapter.ts'

const { issuer, redisPort, configuration } = JSON.parse(process.argv[2])
const redis = new Redis(redisPort, '127.0.0.1')
const provider = new Provider(issuer, {
  ...configuration,
  // A slow mark lets every request read the code as unused.
  adapter: adapterOn(redis, (_, method, run) => (method === 'consume' ? sleep(200).then(run) : run())),
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
})
enableEpop(provider, { replay: redisReplayStore(redis, { timeout: 20_000 }) })
const server = provider.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
