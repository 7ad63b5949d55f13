import { createServer } from 'node:net'
import { verifySasl } from '@epop/transports/sasl'
import { Kafka, logLevel } from 'kafkajs'
import { serve } from './world.ts'

export const CLUSTER = 'urn:kafka:cluster'
const [HANDSHAKE, VERSIONS, AUTHENTICATE] = [17, 18, 36]

const int16 = (value) => Buffer.from([value >> 8, value])
const int32 = (value) => Buffer.concat([int16(value >> 16), int16(value)])
const string = (text) => Buffer.concat([int16(text.length), Buffer.from(text)])
const bytes = (value) => Buffer.concat([int32(value.length), value])

/** The mock cluster has no SASL, so this answers the three requests of a Kafka log-in with `verifySasl`. */
export async function startKafkaLogin(verifier, sasl) {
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
        const result = await verifySasl(verifier, message, {
          res: CLUSTER,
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
  const kafka = new Kafka({
    brokers: [`127.0.0.1:${server.port}`],
    sasl,
    logLevel: logLevel.NOTHING,
    connectionTimeout: 10_000,
    retry: { initialRetryTime: 1, retries: 2 },
  })
  async function logIn() {
    const admin = kafka.admin()
    await admin.connect().finally(() => admin.disconnect())
  }
  return { replies, logIn, stop: server.stop }
}
