// One case of `small-heap.ts`. Every request has a new token. The clock is simulated, and so is the issuer.
import { describeKey, generateKeyPair } from '@epop/client'
import { createVerifier, type VerifierOptions } from '@epop/core'
import { SignJWT } from 'jose'
import { API, type Holder, headersFor, PATH } from './fixtures.ts'

interface Case {
  count: number
  /** The simulated time between two requests, in milliseconds. */
  interval: number
  options: Partial<VerifierOptions>
  holder(index: number): Promise<Holder>
}

const issuer = 'https://login.example.com'
const issuerKeys = await generateKeyPair('Ed25519')
const jwks = { keys: [(await describeKey(issuerKeys)).jwk] }
const client = await generateKeyPair('ES256')
const { jkt } = await describeKey(client)

const list = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index))

async function withJwt(keyPair: CryptoKeyPair, claims: object): Promise<Holder> {
  const cnf = { jkt: (await describeKey(keyPair)).jkt }
  const accessToken = await new SignJWT({ iss: issuer, aud: API, jti: crypto.randomUUID(), cnf, ...claims })
    .setProtectedHeader({ typ: 'at+jwt', alg: 'Ed25519' })
    .setExpirationTime('2h')
    .sign(issuerKeys.privateKey)
  return { keyPair, accessToken }
}

const SHAPES = [
  () => list(3500, () => ({})),
  (id: number) => list(700, (index) => ({ [`${id}-${index}`]: 0 })),
  () => list(10, () => JSON.parse('['.repeat(500) + ']'.repeat(500))),
]

const CASES: Record<string, Case> = {
  opaque: {
    count: 24_000,
    interval: 100,
    options: {
      issuer,
      jwks,
      introspection: { endpoint: `${issuer}/introspect`, clientId: 'api', clientSecret: 'x', mode: 'token' },
      async fetch() {
        const id = crypto.randomUUID()
        const groups = list(200, (index) => `${id}${index}`)
        return Response.json({ active: true, aud: API, token_type: 'DPoP', cnf: { jkt }, groups })
      },
    },
    holder: async () => ({ keyPair: client, accessToken: crypto.randomUUID() }),
  },
  scopes: {
    count: 24_000,
    interval: 1,
    options: { issuer, jwks },
    holder: async () =>
      withJwt(await generateKeyPair('ES256'), { scope: list(50, (n) => `resource-${n}:read`).join(' ') }),
  },
  shapes: {
    count: 1500,
    interval: 1,
    options: { issuer, jwks },
    holder: (index) => withJwt(client, { padding: SHAPES[index % SHAPES.length]?.(index) }),
  },
  tenants: {
    count: 400,
    interval: 1,
    options: {
      resolveIssuer: (iss) => iss,
      async fetch(url) {
        const [iss] = url.split(/\/\.well-known|\/jwks/)
        const padding = list(250, (index) => `${index} ${iss} `.padEnd(1000, 'x'))
        const keys = [...jwks.keys, ...padding.map((n) => ({ kty: 'RSA', e: 'AQAB', n }))]
        return Response.json(
          url.endsWith('/jwks') ? { keys } : { issuer: iss, jwks_uri: `${iss}/jwks`, padding },
        )
      },
    },
    holder: (index) => withJwt(client, { iss: `${issuer}/${index}` }),
  },
}

const { count, interval, options, holder } = CASES[process.argv[2] as string] as Case
let time = Date.now()
const now = (): number => time
const verifier = createVerifier({ ...options, audience: API, publicUrl: API, strictTokens: true, now })
const liveHeap: number[] = []
for (let done = 1; done <= count; done++) {
  time += interval
  const headers = await headersFor('DPoP', await holder(done), API + PATH, now)
  const result = await verifier.verifyRequest({ method: 'GET', url: PATH, headers })
  if (!result.ok) throw new Error(`Expected acceptance, got ${result.reason}`)
  if (done % (count / 2) === 0) {
    globalThis.gc?.()
    liveHeap.push(Math.round(process.memoryUsage().heapUsed / 2 ** 20))
  }
}
console.log(JSON.stringify([count, ...liveHeap]))
