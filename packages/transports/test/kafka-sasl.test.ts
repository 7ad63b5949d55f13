import { createServer } from 'node:net'
import { kafkaSasl } from '@epop/transports/kafka'
import { verifySasl } from '@epop/transports/sasl'
import { Kafka, logLevel } from 'kafkajs'
import { expect, it, onTestFinished } from 'vitest'
import { createWorld, serve, signer, thiefKeys } from './support/world.ts'

const res = 'urn:kafka:cluster'
const [HANDSHAKE, VERSIONS, AUTHENTICATE] = [17, 18, 36]

const int16 = (value) => Buffer.from([value >> 8, value])
const int32 = (value) => Buffer.concat([int16(value >> 16), int16(value)])
const string = (text) => Buffer.concat([int16(text.length), Buffer.from(text)])
const bytes = (value) => Buffer.concat([int32(value.length), value])

/** The mock cluster has no SASL, so this answers the three requests of a Kafka log-in with `verifySasl`. */
async function start(credentials) {
  const world = createWorld()
  const replies = []
  const server = await serve(
    createServer((socket) => {
      let pending = Buffer.alloc(0)
      let hasFailed = false
      async function answer(key, body) {
        if (key === VERSIONS) {
          return [int16(0), int32(2), ...[HANDSHAKE, 1, 1, AUTHENTICATE, 0, 0].map(int16), int32(0)]
        }
        if (key === HANDSHAKE) return [int16(0), int32(1), string('OAUTHEPOP')]
        const message = body.subarray(4, 4 + body.readInt32BE())
        if (hasFailed) {
          replies.push(String(message))
          return [int16(58), string('Authentication failed'), int32(0)]
        }
        const result = await verifySasl(world.verifier, message, {
          res,
          host: '127.0.0.1',
          port: server.port,
        })
        hasFailed = !result.ok
        return [int16(0), string(''), bytes(result.challenge ?? Buffer.alloc(0))]
      }
      // kafkajs sends these requests one at a time.
      socket.on('data', async (chunk) => {
        pending = Buffer.concat([pending, chunk])
        if (pending.length < 4 || pending.length < 4 + pending.readInt32BE()) return
        const request = pending.subarray(4)
        pending = Buffer.alloc(0)
        const parts = await answer(request.readInt16BE(), request.subarray(10 + request.readInt16BE(8)))
        socket.write(bytes(Buffer.concat([request.subarray(4, 8), ...parts])))
      })
    }),
  )
  onTestFinished(server.stop)
  const kafka = new Kafka({
    brokers: [`127.0.0.1:${server.port}`],
    sasl: kafkaSasl({ ...(await signer()), ...credentials, res }),
    logLevel: logLevel.NOTHING,
    connectionTimeout: 10_000,
    retry: { initialRetryTime: 1, retries: 2 },
  })
  async function logIn() {
    const admin = kafka.admin()
    await admin.connect().finally(() => admin.disconnect())
  }
  return { world, replies, logIn }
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
