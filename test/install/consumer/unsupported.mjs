// Each part names the version that it needs when it meets an older one. Nothing here connects.
import assert from 'node:assert/strict'
import { PassThrough } from 'node:stream'
import { generateKeyPair } from '@epop/client'
import { createVerifier } from '@epop/core'
import { redisReplayStore } from '@epop/redis'
import { createTestIssuer } from '@epop/testing'
import { clientInterceptor, serverInterceptor } from '@epop/transports/grpc'
import { connectSigned } from '@epop/transports/mqtt'
import Redis from 'ioredis'
import mqtt from 'mqtt'
import Provider from 'oidc-provider'

const signer = { keyPair: await generateKeyPair(), accessToken: 'token' }
const mqttClient = () => new mqtt.MqttClient(() => new PassThrough(), { manualConnect: true })
const uses = [
  [/ioredis.* 5/, () => redisReplayStore(new Redis({ lazyConnect: true }))],
  [/mqtt.* 5/i, () => connectSigned(mqttClient(), { ...signer, res: 'mqtt://broker.test' })],
  [
    /oidc-provider.* 9\b/,
    async () => (await import('@epop/oidc-provider')).enableEpop(new Provider('https://issuer.test')),
  ],
]

// grpc-js 1.13 has all that its part needs.
clientInterceptor(signer)
serverInterceptor(createVerifier((await createTestIssuer()).options))

const unclear = []
for (const [expected, use] of uses) {
  try {
    await use()
    unclear.push(`${expected}: no error`)
  } catch ({ message }) {
    if (!expected.test(message)) unclear.push(`${expected}: ${message}`)
  }
}
assert.deepEqual(unclear, [])
process.exit()
