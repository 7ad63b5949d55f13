import { kafkaSasl } from '@epop/transports/kafka'
import kafkajs from 'kafkajs'
import { expect, it, onTestFinished } from 'vitest'
import { CLUSTER, startKafkaLogin } from './support/kafka-login.ts'
import { createWorld, signer, thiefKeys } from './support/world.ts'

async function start(keys) {
  const world = createWorld()
  const broker = await startKafkaLogin(
    world.verifier,
    kafkaSasl({ ...(await signer()), ...keys, res: CLUSTER }),
  )
  onTestFinished(broker.stop)
  return { ...broker, world }
}

it('logs kafkajs in with OAUTHEPOP, with a fresh envelope for each connection', async () => {
  const { world, logIn } = await start({})
  await logIn()
  await logIn()
  expect(world.events.map(({ type }) => type)).toEqual(['accepted', 'accepted'])
})

it('answers a challenge with %x01, and does not retry a refusal', async () => {
  const { world, replies, logIn } = await start({ keyPair: thiefKeys })
  await expect(logIn()).rejects.toMatchObject({
    name: 'KafkaJSSASLAuthenticationError',
    message: 'SASL OAUTHEPOP authentication failed: invalid_token',
  })
  expect([replies, world.lastReason()]).toEqual([['\x01'], 'key_mismatch'])
})

it('marks an outage as worth a retry', async () => {
  const { world, logIn } = await start({})
  world.beforeClaim = async () => {
    world.isDown = world.events.length === 0
  }
  await logIn()
  expect(world.events.map(({ status }) => status)).toEqual([503, undefined])
})

it("fails with kafkajs's own class of error", async () => {
  const { logIn } = await start({ keyPair: thiefKeys })
  await expect(logIn()).rejects.toBeInstanceOf(kafkajs.KafkaJSSASLAuthenticationError)
})
