import { createEnvelope, createProof, describeKey } from '@epop/client'
import { createCwt, createCwtProof, encodeBase64url, jwkToCoseKey, mintCat } from '@epop/cwt'
import { expect, test } from 'vitest'
import { epop, keyPair, ORDERS, privateJwk, save, token, trust } from './support.ts'

const { jkt } = await describeKey(keyPair)
const key = { kty: 'oct', alg: 'HS256', kid: 'k1', k: Buffer.alloc(32, 9).toString('base64url') }
const exp = Math.floor(Date.now() / 1000) + 3600
const claims = { iss: 'cdn', aud: 'edge', exp, cnf: { jkt }, catm: ['GET'] }
const cat = await mintCat({ ...claims, or: [{ catnip: ['10.0.0.0/8'] }, { catv: 1 }] }, { key })
const accessToken = encodeBase64url(cat)

const inspect = async (stdin: string | Uint8Array, ...args: string[]) =>
  (await epop(['inspect', '--json', ...args], { stdin })).json()

test('decodes a CAT from base64url, base64 or its bytes, and names its claims', async () => {
  for (const stdin of [accessToken, Buffer.from(cat).toString('base64'), cat]) {
    expect((await inspect(stdin)).credentials).toMatchObject([
      {
        kind: 'CAT',
        header: { cose: 'Mac0', alg: 'HS256', kid: "'k1'" },
        claims: { ...claims, cnf: { jkt: `b64'${jkt}'` }, or: [{ catnip: [{ tag: 52 }] }, { catv: 1 }] },
      },
    ])
  }
})

test('hides a private key in a CAT, and tells a text label from a claim', async () => {
  const cnf = new Map([[1, jwkToCoseKey(privateJwk)]])
  const cwt = await createCwt(new Map<number | string, unknown>().set(8, cnf).set('exp', 1), { key })
  const { credentials, notes } = await inspect(cwt)
  expect(credentials[0].claims).toMatchObject({ cnf: { jwk: { d: '[hidden: private key]' } }, "'exp'": 1 })
  expect(notes).toEqual([])
})

test('verifies a CAT with --cat-keys, and is undecided without', async () => {
  const judge = async (method: string, ...args: string[]) => {
    const envelope = await createEnvelope({ keyPair, accessToken, rctx: { res: ORDERS, method } })
    return (await inspect(envelope, '--url', ORDERS, '-X', method, ...args)).verdict
  }
  const keys = ['--cat-keys', save(JSON.stringify(key))]
  expect(await judge('GET', '--issuer', 'cdn', ...keys)).toMatchObject({ outcome: 'accepted' })
  expect(await judge('PUT', '--issuer', 'cdn', ...keys)).toMatchObject({ reason: 'token_restricted' })
  expect(await judge('GET', '--issuer', 'other', ...keys)).toMatchObject({ reason: 'token_issuer' })
  expect(await judge('GET', ...trust)).toMatchObject({ outcome: 'undecided', fix: 'Give --cat-keys.' })
})

test('decodes proofs for an actx, and does not pretend to judge them', async () => {
  const options = { keyPair, accessToken: token, actx: { type: 'queue', action: 'send' } }
  for (const [kind, proof] of [
    ['CWT proof', encodeBase64url(await createCwtProof(options))],
    ['generic DPoP proof', await createProof(options)],
  ]) {
    const report = await inspect(`Authorization: DPoP ${token}\nDPoP: ${proof}`, '--url', ORDERS, ...trust)
    expect(report.credentials[0]).toMatchObject({ kind, jkt, claims: { actx: { type: 'queue' } } })
    expect(report.verdict).toMatchObject({ outcome: 'undecided', meaning: expect.stringContaining('actx') })
  }
})
