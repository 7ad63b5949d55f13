import { createProof, describeKey, generateKeyPair } from '@epop/client'
import { createVerifier } from '@epop/core'
import { catFormat, createCwtProof, cwtProofFormat } from '@epop/cwt'
import { createMoqtProof } from '@epop/moqt'
import { describe, expect, test } from 'vitest'
import { EVERYTHING, key, mint, NOW, now, reasonOf, relayWith, target, utf8 } from '../../moqt/test/setup.ts'

const keyPair = await generateKeyPair('ES256')
const actx = { type: 'token-request', endpoint: 'https://login.example/token' }
const tokenEndpoint = (more = {}) =>
  createVerifier({
    tokenFormats: [catFormat({ keys: [key] })],
    contextTypes: [{ type: actx.type }],
    proofFormats: [cwtProofFormat()],
    now,
    ...more,
  })

describe.each([
  ['JWT', createProof],
  ['JWT in bytes', async (options) => utf8(await createProof(options))],
  ['CWT', createCwtProof],
])('a %s proof with no token yet', (_, create) => {
  const prove = (more = {}) => create({ keyPair, actx, now, ...more })

  test('gives the thumbprint for a token that a relay then holds to that key', async () => {
    const { jkt } = await tokenEndpoint().verifyKeyProof({ proof: await prove(), actx })
    expect(jkt).toBe((await describeKey(keyPair)).jkt)
    const token = await mint({ moqt: EVERYTHING, cnf: { jkt } })
    const send = async (keyPair) => {
      const proof = await createMoqtProof({ keyPair, token, now, ...target })
      return reasonOf(await relayWith().authorize({ token, proof, ...target }))
    }
    expect([await send(keyPair), await send(await generateKeyPair())]).toEqual(['ok', 'key_mismatch'])
  })

  test('is good once, while fresh, for its own endpoint', async () => {
    const verifier = tokenEndpoint()
    const send = async (proof) => reasonOf(await verifier.verifyKeyProof({ proof: await proof, actx }))
    const proof = prove()
    expect([await send(proof), await send(proof)]).toEqual(['ok', 'replayed'])
    expect(await send(prove({ now: () => (NOW - 61) * 1000 }))).toBe('proof_stale')
    expect(await send(prove({ actx: { ...actx, endpoint: 'https://other.example' } }))).toBe('actx_mismatch')
    expect(await send(undefined)).not.toBe('ok')
  })

  test("carries the endpoint's nonce on demand", async () => {
    const verifier = tokenEndpoint({ nonce: { secret: 'a secret of some length' } })
    const { reason, headers } = await verifier.verifyKeyProof({ proof: await prove(), actx })
    expect(reason).toBe('nonce_missing')
    const proof = await prove({ nonce: headers['DPoP-Nonce'] })
    expect(reasonOf(await verifier.verifyKeyProof({ proof, actx }))).toBe('ok')
  })
})
