// Wrote 0.2/stored.json, and its predecessor wrote 0.1/stored.json. Copy this folder into a checkout of the
// release, and run there:
//   npx tsx --tsconfig tsconfig.base.json test/released/record.ts
// Every key in that file was made for it, and guards nothing.
import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createEnvelope, createProof, generateKeyPair } from '@epop/client'
import { mintMoqtToken } from '@epop/moqt'
import { Redis } from 'ioredis'
import { startRedis } from '../support/redis.ts'
import { API, ISSUER, LOGIN, OPAQUE_API, RELAY_KEY, start } from './program.ts'
import { storingClient } from './program-0.2.ts'
import { browse, command, entriesIn, saveKeys, subscription, withClientCredentials } from './support.ts'

const time = Date.now()
Date.now = () => time

const newKeys = () => generateKeyPair('ES256', { extractable: true })
const { key_ops: _uses, ext: _ext, ...signingKey } = { ...(await saveKeys(await newKeys())), kid: 'issuer' }
const records = {}
let failNextToken = false
const failing = new Proxy(records, {
  set(target, id, record) {
    if (!failNextToken || !id.startsWith('RefreshToken:')) return Reflect.set(target, id, record)
    failNextToken = false
    throw new Error('The database is down')
  },
})
const addedSince = (before) => Object.fromEntries(Object.entries(records).filter(([id]) => !(id in before)))
function restore(before) {
  for (const id of Object.keys(records)) delete records[id]
  Object.assign(records, structuredClone(before))
}
const server = await startRedis()
const redis = new Redis(server.url)
const { send, oauth, relay } = await start(signingKey, failing, redis)

// A flush would raise the fence.
async function deleteEntries() {
  for (const key of Object.keys(await entriesIn(redis))) await redis.del(key)
}

async function beginLogin(flow, resource) {
  const keyPair = await newKeys()
  const { url, pending } = await oauth[flow].startLogin({ ...LOGIN, resource, keyPair })
  return { pending, keyPair, callback: await browse(send, url) }
}
async function logIn(flow, resource) {
  const { callback, pending, keyPair } = await beginLogin(flow, resource)
  return oauth[flow].finishLogin(callback, pending, keyPair)
}
const saved = async (holder) => ({ ...holder, keyPair: await saveKeys(holder.keyPair) })

const [jwt, rotated] = [await logIn('EPOP', API), await logIn('EPOP', API)]
const retired = await saved(rotated.state())
await rotated.rotateKey(await newKeys())
const sessions = {
  jwt: await saved(jwt.state()),
  opaque: await saved((await logIn('EPOP', OPAQUE_API)).state()),
  dpop: await saved((await logIn('DPoP', API)).state()),
  rotated: await saved(rotated.state()),
}
const login = await saved(await beginLogin('EPOP', API))

async function logInToExport(flow, fetch = send) {
  const client = await storingClient(fetch, flow)
  const { url, pending } = await client.startLogin({ ...LOGIN, resource: API })
  return client.finishLogin(await browse(send, url), pending)
}
let loseReplies = false
const rotating = await logInToExport('EPOP', async (url, init) => {
  const response = await send(url, init)
  if (loseReplies) throw new TypeError('The reply was lost')
  return response
})
loseReplies = true
await assert.rejects(rotating.rotateKey())
const service = await storingClient(withClientCredentials(send, []), 'DPoP')
const asItself = { scope: 'orders:read', resource: API, parameters: { tenant: 'acme' } }
const exported = {
  EPOP: await (await logInToExport('EPOP')).export(),
  DPoP: await (await logInToExport('DPoP')).export(),
  rotating: await rotating.export(),
  service: await (await service.clientCredentials(asItself)).export(),
}

const push = {}
const beforePush = structuredClone(records)
const pushing = await storingClient((url, init) => {
  const { method, headers, body } = init
  if (url === `${ISSUER}/request`)
    push.request = { method, headers: Object.fromEntries(new Headers(headers)), body: String(body) }
  return send(url, init)
}, 'EPOP')
await pushing.startLogin({ ...LOGIN, resource: API, keyPair: await newKeys() })
push.recordIds = Object.keys(addedSince(beforePush)).filter((id) => id.startsWith('ReplayDetection:'))
assert.equal(push.recordIds.length, 2)

await deleteEntries()
const url = `${API}/orders`
const { keyPair, accessToken } = jwt.state()
const dpop = async (url) => ({
  authorization: `DPoP ${accessToken}`,
  dpop: await createProof({ keyPair, accessToken, url, method: 'GET' }),
})
const envelope = await createEnvelope({ keyPair, accessToken, rctx: { res: url, method: 'GET' } })
const requests = [{ authorization: `EPOP ${envelope}` }, await dpop(url)]
for (const headers of requests) assert.equal((await send(url, { headers })).status, 200)
const moqt = [{ actions: ['SUBSCRIBE'], namespace: { exact: 'live' }, track: {} }]
const claims = { exp: Math.floor(time / 1000) + 600, cti: Uint8Array.of(1, 2, 3), catreplay: 1, moqt }
const ticket = Buffer.from(await mintMoqtToken(claims, { key: RELAY_KEY })).toString('base64url')
assert.equal((await relay.authorize(subscription(ticket))).ok, true)
const spent = { requests, ticket, entries: await entriesIn(redis) }
const nonce = (await send(`${API}/nonce`, { headers: await dpop(`${API}/nonce`) })).headers.get('dpop-nonce')

// The records are kept as they were before these rotations, so that the test can make them again.
const recordsBefore = structuredClone(records)
const copyOfJwt = async () => (await storingClient(send, 'EPOP')).resume({ ...sessions.jwt, keyPair })
await deleteEntries()
failNextToken = true
await assert.rejects((await copyOfJwt()).rotateKey())
const failedRotation = { entries: await entriesIn(redis), added: addedSince(recordsBefore) }
await (await copyOfJwt()).rotateKey()
failedRotation.claimsAfterRetry = Object.keys(await entriesIn(redis)).filter((key) =>
  key.includes('refresh:'),
)
assert.equal(failedRotation.claimsAfterRetry.length, 2)

restore(recordsBefore)
await deleteEntries()
await jwt.rotateKey()
const rotationEntries = await entriesIn(redis)
const idOfRecordWith = (iss) => Object.keys(records).find((id) => records[id].iss === iss)
const rotationRecordIds = {
  retired: idOfRecordWith(sessions.jwt.refreshToken),
  successor: idOfRecordWith(jwt.state().refreshToken),
}

const folder = mkdtempSync(join(tmpdir(), 'epop-keys-'))
const keyFiles = {}
for (const alg of ['Ed25519', 'ES256', 'PS256']) {
  const { jkt } = await command(['keygen', join(folder, alg), '--alg', alg])
  keyFiles[alg] = { jkt, text: readFileSync(join(folder, alg), 'utf8') }
}
rmSync(folder, { recursive: true })

const stored = { time, signingKey, sessions, retired, login, spent, nonce, rotationEntries, keyFiles }
const since02 = { exported, push, failedRotation, rotationRecordIds }
const text = JSON.stringify({ ...stored, ...since02, records: recordsBefore }, null, 2)
writeFileSync(new URL('0.2/stored.json', import.meta.url), `${text}\n`)
await server.stop()
process.exit()
