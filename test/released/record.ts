// Wrote stored.json. Copy this folder into a checkout of the release, and run there:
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
import { API, LOGIN, OPAQUE_API, RELAY_KEY, start } from './program.ts'
import { browse, command, entriesIn, saveKeys, subscription } from './support.ts'

const time = Date.now()
Date.now = () => time

const newKeys = () => generateKeyPair('ES256', { extractable: true })
const { key_ops: _uses, ext: _ext, ...signingKey } = { ...(await saveKeys(await newKeys())), kid: 'issuer' }
const records = {}
const server = await startRedis()
const redis = new Redis(server.url)
const { send, oauth, relay } = await start(signingKey, records, redis)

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

await redis.flushall()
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

// The records are kept as they were before this rotation, so that the test can make it again.
const recordsBefore = structuredClone(records)
await redis.flushall()
await jwt.rotateKey()
const rotationEntries = await entriesIn(redis)

const folder = mkdtempSync(join(tmpdir(), 'epop-keys-'))
const keyFiles = {}
for (const alg of ['Ed25519', 'ES256', 'PS256']) {
  const { jkt } = await command(['keygen', join(folder, alg), '--alg', alg])
  keyFiles[alg] = { jkt, text: readFileSync(join(folder, alg), 'utf8') }
}
rmSync(folder, { recursive: true })

const stored = { time, signingKey, sessions, retired, login, spent, nonce, rotationEntries, keyFiles }
const text = JSON.stringify({ ...stored, records: recordsBefore }, null, 2)
writeFileSync(new URL('stored.json', import.meta.url), `${text}\n`)
process.exit()
