// Token aliases and a proof in each control message, in one process and with no MOQT stack.
import { once } from 'node:events'
import { describeKey, generateKeyPair } from 'epop/client'
import { encodeBase64url, type Jwk } from 'epop/cwt'
import {
  addTokenToUrl,
  CAT_TOKEN_TYPE,
  createAliasCache,
  createMoqtAuthorizer,
  createMoqtProof,
  type Denied,
  encodeTokenParameter,
  type Granted,
  type MoqtTarget,
  mintMoqtToken,
  takeTokenFromUrl,
} from 'epop/moqt'

function newKey(kid: string): Jwk {
  return { kty: 'oct', alg: 'HS256', kid, k: encodeBase64url(crypto.getRandomValues(new Uint8Array(32))) }
}

function show(step: string, result: Granted | Denied): void {
  console.log(`${step}: ${result.ok ? 'allowed' : `${result.code} (${result.reason})`}`)
}

// The distribution service and the relay share a secret.
const [issuer, audience] = ['https://login.example.com', 'relay.example.com']
const key = newKey('first')
let keys = [key]
const relay = createMoqtAuthorizer({ keys: () => keys, issuer, audience, requireProof: true })

// Bob logs in, and gets a token that is bound to his key.
const keyPair = await generateKeyPair('ES256')
const token = await mintMoqtToken(
  {
    iss: issuer,
    aud: audience,
    exp: Math.floor(Date.now() / 1000) + 3600,
    cnf: { jkt: (await describeKey(keyPair)).jkt },
    catdpop: { window: 300, jti: true },
    moqt: [
      { actions: ['CLIENT_SETUP'], namespace: {}, track: {} },
      { actions: ['PUBLISH'], namespace: { exact: 'example.com' }, track: { prefix: '/bob' } },
    ],
    moqtReval: 1,
  },
  { key },
)
console.log(`The service mints a token: ${token.length} bytes`)

// He connects with the token in the URL, and a JWT proof.
const url = addTokenToUrl(`moqt://${audience}/`, token)
const setupProof = await createMoqtProof({ keyPair, token, action: 'CLIENT_SETUP' })
const setup = { token: takeTokenFromUrl(url)?.token, proof: setupProof, action: 'CLIENT_SETUP' } as const
show('Bob connects', await relay.authorize(setup))

// Each control message carries the token, or an alias for it, and a new proof.
const aliases = createAliasCache({ maxSize: 4096 })
const register = encodeTokenParameter({ aliasType: 'REGISTER', alias: 1, tokenType: CAT_TOKEN_TYPE, token })
const useAlias = encodeTokenParameter({ aliasType: 'USE_ALIAS', alias: 1 })

function onMessage(target: MoqtTarget, parameter: Uint8Array, proof: Uint8Array): Promise<Granted | Denied> {
  const resolved = aliases.resolve(parameter)
  if (!resolved.ok) throw new Error(`A relay would close the session with ${resolved.code}`)
  return relay.authorize({ ...target, token: resolved.token, proof })
}

const camera: MoqtTarget = { action: 'PUBLISH', namespace: ['example.com'], track: '/bob/camera' }
const alices: MoqtTarget = { ...camera, track: '/alice/camera' }
const prove = (target: MoqtTarget, signer = keyPair): Promise<Uint8Array> =>
  createMoqtProof({ ...target, keyPair: signer, token, format: 'cwt' })

const proof = await prove(camera)
const published = await onMessage(camera, register, proof)
show('Bob publishes his track', published)
show("Bob publishes Alice's track", await onMessage(alices, useAlias, await prove(alices)))
show("A thief repeats Bob's proof", await onMessage(camera, useAlias, proof))
show(
  'A thief signs with another key',
  await onMessage(camera, useAlias, await prove(camera, await generateKeyPair())),
)

// The stream goes on until the relay stops trusting the token's key.
if (!published.ok) throw new Error('The stream did not start')
const stream = relay.watch(published)
console.log(`The relay revalidates the stream: every ${published.revalidateAfter} s`)
keys = [newKey('second')]
await once(stream.signal, 'abort')
show('The key is withdrawn, and the stream is cut off', stream.signal.reason)
