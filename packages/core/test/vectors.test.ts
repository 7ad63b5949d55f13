import { createPublicKey } from 'node:crypto'
import { createVerifier } from '@epop/core'
import { computeCnonce, deriveCnonceKey } from '@epop/core/internal/crypto'
import {
  checkRctx,
  checkSignature,
  readEnvelope,
  readProofPolicy,
  toResource,
} from '@epop/core/internal/steps'
import { expect, test } from 'vitest'
import { listen, sendJson, textOf } from '../../../test/support/http.ts'
import { OPTIONS } from '../../../test/support/signer.ts'
import { backend as node } from '../src/crypto/node.ts'
import { backend as web } from '../src/crypto/web.ts'
import vectors from './vectors.json'

test("verifies the draft's code exchange envelope", async () => {
  const { token, res, method, jkt, time } = vectors.epop_code_exchange
  const policy = readProofPolicy({})
  const proof = readEnvelope(token, policy)
  expect(proof).toMatchObject({ iat: time, declaredJkt: jkt, rctx: { res, method } })
  checkRctx(proof, { resources: [toResource(res)], method, required: ['res', 'method'] })
  expect((await checkSignature(proof, policy)).jkt).toBe(jkt)

  // It holds no access token, so it opens no resource.
  const verifier = createVerifier({ ...OPTIONS, now: () => time * 1000 })
  expect((await verifier.verifyEnvelope(token, { res, method })).reason).toBe('token_missing')
})

test("accepts RFC 9449's resource request, whose opaque token has two dots", async ({ onTestFinished }) => {
  const { access_token: token, proof, url, method, jkt, time } = vectors.dpop_resource_request
  const issuer = await listen(async (req, res) => {
    const active = new URLSearchParams(await textOf(req)).get('token') === token
    sendJson(res, { active, token_type: 'DPoP', cnf: { jkt } })
  })
  onTestFinished(issuer.close)
  const verifier = createVerifier({
    ...OPTIONS,
    publicUrl: new URL(url).origin,
    introspection: { clientId: 'api', clientSecret: 'secret', endpoint: issuer.url, mode: 'token' },
    now: () => time * 1000,
  })
  const request = new Request(url, { method, headers: { authorization: `DPoP ${token}`, dpop: proof } })
  expect((await verifier.verifyRequest(request)).auth.jkt).toBe(jkt)
  expect((await verifier.verifyRequest(request)).reason).toBe('replayed')
})

test.each(vectors.cnonce.cases)('computes the cnonce $cnonce', async (vector) => {
  const { jwk, jti, time, step } = vector
  const seed = Buffer.from(vector.seed ?? '', 'base64url')
  const spki = createPublicKey({ key: jwk, format: 'jwk' }).export({ format: 'der', type: 'spki' })
  expect(await computeCnonce(await deriveCnonceKey(spki, seed), jti, Math.floor(time / step))).toBe(
    vector.cnonce,
  )

  for (const backend of [node, web]) {
    const key = await backend.importPublicKey(jwk, jwk.kty === 'EC' ? 'ES256' : 'EdDSA', {})
    expect(Buffer.from(await key.spki()).toString('hex')).toBe(vector.spki_hex)
    const salt = backend.decodeBase64url(await backend.sha256(spki))
    const material = await backend.hkdf(Buffer.concat([seed, spki]), salt, 'epop-cnonce-v1')
    expect(Buffer.from(material).toString('hex')).toBe(vector.key_material_hex)
  }
})
