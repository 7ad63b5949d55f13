// A token endpoint, a relay, a publisher and a subscriber, on loopback.
import { generateKeyPair } from 'epop/client'
import { CLAIMS, encodeBase64url, type Jwk } from 'epop/cwt'
import { createMoqtAuthorizer, type MoqtClaims, mintMoqtToken } from 'epop/moqt'
import { type Login, logIn } from './client.ts'
import { publish } from './publisher.ts'
import { startRelay } from './relay.ts'
import { subscribe } from './subscriber.ts'
import { startTokenEndpoint } from './token-endpoint.ts'

// @moq/net logs every message, and its URLs, which hold tokens here.
console.debug = console.warn = console.error = () => {}
// It also leaves a rejection unhandled when a session closes while a frame is on its way.
process.on('unhandledRejection', (error) => {
  if (!String(error).includes('Connection closed')) throw error
})

const random = () => encodeBase64url(crypto.getRandomValues(new Uint8Array(32)))
const newKey = (): Jwk => ({ kty: 'oct', alg: 'HS256', k: random() })
const key = newKey()
const room = ['live', 'room1']

const setup = { actions: ['SETUP'], namespace: {}, track: {} } as const
const SCOPES = {
  bob: [setup, { actions: ['ANNOUNCE'], namespace: room, track: {} }],
  alice: [
    setup,
    { actions: ['SUBSCRIBE_NAMESPACE'], namespace: room, track: {} },
    { actions: ['SUBSCRIBE'], namespace: room, track: { exact: 'stage' } },
  ],
} satisfies Record<string, MoqtClaims['moqt']>
const passwords = { bob: random(), alice: random() }
const users = new Map(
  (['bob', 'alice'] as const).map((sub) => [
    `Basic ${btoa(`${sub}:${passwords[sub]}`)}`,
    { sub, moqt: SCOPES[sub] },
  ]),
)

const banned = new Set<unknown>()
const relay = await startRelay((endpoint) =>
  createMoqtAuthorizer({
    keys: [key],
    requireProof: true,
    endpoint,
    requireResource: true,
    checks: { [CLAIMS.sub]: (sub) => !banned.has(sub) },
  }),
)
const endpoint = await startTokenEndpoint({ key, relay, authenticate: (header = '') => users.get(header) })

async function watch(login: Login, track: string, afterThreeFrames?: () => void): Promise<void> {
  let count = 0
  try {
    for await (const frame of subscribe(login, room, track)) {
      if (++count <= 3) console.log(`  subscriber: ${frame}`)
      if (count === 3) afterThreeFrames?.()
    }
    console.log('  subscriber: the stream has ended')
  } catch {
    console.log(`  subscriber: ${count === 0 ? 'no frames' : 'the stream has ended'}`)
  }
}

console.log('Bob logs in and publishes two tracks')
await publish(await logIn(endpoint, 'bob', passwords.bob), room, ['stage', 'backstage'])
const alice = await logIn(endpoint, 'alice', passwords.alice)

console.log('A forger mints a token with a key of his own')
await watch({ ...alice, token: await mintMoqtToken({ moqt: SCOPES.alice }, { key: newKey() }) }, 'stage')

console.log("A thief has Alice's token, but not her key")
await watch({ ...alice, keyPair: await generateKeyPair('ES256') }, 'stage')

console.log('Alice asks for a track that her token does not allow')
await watch(alice, 'backstage')

console.log('Alice watches the stage')
await watch(alice, 'stage', () => {
  console.log('Alice is banned, so her next revalidation fails')
  banned.add('alice')
})
process.exit()
