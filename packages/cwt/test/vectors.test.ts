// Public test sets, read in place from EPOP_VECTORS_DIR. Without that folder this file is skipped.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createVerifier } from '@epop/core'
import {
  catFormat,
  coseKeyToJwk,
  coseThumbprint,
  createCwt,
  decodeCwt,
  verifyCose,
  verifyCwt,
} from '@epop/cwt'
import { createMoqtAuthorizer } from '@epop/moqt'
import { describe, expect, test } from 'vitest'
import { ACTIONS } from '../../moqt/src/actions.ts'
import { decodeMap } from '../src/cbor/codec.ts'

const root = process.env.EPOP_VECTORS_DIR
const folder = root && [root, join(root, 'cose')].find((path) => existsSync(join(path, 'rfc8392.json')))
const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'))
const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'))
const base64url = (text) => Buffer.from(text, 'hex').toString('base64url')
const secret = (alg, text) => ({ kty: 'oct', alg, k: base64url(text) })
const es256 = (x, y) => ({ kty: 'EC', crv: 'P-256', alg: 'ES256', x: base64url(x), y: base64url(y) })
const reasonOf = (result) => result.reason ?? 'ok'

/** Each vector that its source takes as good and we refuse on purpose, with our reason. */
const DIFFERENCES = {
  // `alg` is in the unprotected header, which RFC 9052 §3.1 forbids where it can be protected.
  'encrypted-tests--enc-pass-01.json': 'token_malformed',
  'encrypted-tests--enc-pass-03.json': 'token_malformed',
  'mac0-tests--mac-pass-01.json': 'token_malformed',
  'mac0-tests--mac-pass-02.json': 'token_malformed',
  'mac0-tests--mac-pass-03.json': 'token_malformed',
  'sign1-tests--sign-pass-01.json': 'token_malformed',
  // RFC 8392's examples with AES-CCM, which WebCrypto lacks.
  'A.5': 'token_algorithm',
  'A.6': 'token_algorithm',
  // A range of AS numbers, which is no form of `catnip`.
  cbor_network_identifiers: 'token_malformed',
}

describe.skipIf(!folder)('public test sets', () => {
  test('cose-wg examples', async () => {
    const names = readdirSync(join(folder, 'cose-wg'))
    expect(names).toHaveLength(42)
    for (const name of names) {
      const { input, output, fail } = read(`cose-wg/${name}`)
      const layer = input.sign0 ?? input.mac0 ?? input.encrypted
      const { x_hex, use, ...jwk } = layer.key ?? layer.recipients[0].key
      const key = {
        ...jwk,
        ...(x_hex && { x: base64url(x_hex) }),
        alg: layer.protected?.alg ?? layer.unprotected.alg,
      }
      const result = await verifyCose(hex(output.cbor), {
        keys: [key],
        externalAad: layer.external && hex(layer.external),
      })
      if (fail) expect(result.ok, name).toBe(false)
      else
        expect(result.reason ?? Buffer.from(result.payload).toString(), name).toBe(
          DIFFERENCES[name] ?? input.plaintext,
        )
    }
  })

  test('RFC 8392 Appendix A', async () => {
    const { keys: given, tokens } = read('rfc8392.json')
    const { x_hex, y_hex } = given.AsymmetricECDSA256
    const keys = [es256(x_hex, y_hex), secret('HS256/64', given.Symmetric256.k_hex)]
    expect(tokens).toHaveLength(5)
    for (const { id, token_hex, payload_hex } of tokens) {
      const result = await verifyCwt(hex(token_hex), { keys, now: () => 1_444_000_000_000 })
      expect(result.reason ?? result.claims, id).toEqual(
        DIFFERENCES[id] ?? decodeMap(hex(payload_hex), 'claims'),
      )
    }
  })

  test('RFC 9679 thumbprint', async () => {
    const { cose_key_with_kid_hex, sha256_thumbprint_hex } = read('rfc9679.json')
    const jwk = coseKeyToJwk(decodeMap(hex(cose_key_with_kid_hex), 'a key'))
    expect(await coseThumbprint(jwk)).toBe(base64url(sha256_thumbprint_hex))
  })

  test('tokens of other implementations', async () => {
    const { tokens } = read('other-implementations.json')
    expect(tokens).toHaveLength(18)
    for (const { source, token, jwk, key_hex, quirks, protected_diag } of tokens) {
      // Two differences. We refuse HMAC keys under 16 bytes, so these are padded as HMAC itself pads them.
      // We accept two quirks: trailing zeros in a prefix, and `undefined` in a `catif`, which we ignore.
      const alg = protected_diag === '{1: 4}' ? 'HS256/64' : 'HS256'
      const key = jwk ? { ...jwk, alg: 'ES256' } : secret(alg, key_hex.padEnd(64, '0'))
      const isGood = quirks.every((quirk) => /trailing zeros|CBOR undefined/.test(quirk))
      expect(reasonOf(await verifyCose(token, { keys: [key] })) === 'ok' && decodeCwt(token).ok, source).toBe(
        isGood,
      )
    }
  })

  test('c4m-01 scope examples', async () => {
    const key = secret('HS256', '01'.repeat(32))
    const relay = createMoqtAuthorizer({ keys: [key] })
    const toBytes = (value) =>
      Array.isArray(value) ? value.map(toBytes) : typeof value === 'string' ? Buffer.from(value) : value
    let count = 0
    for (const { scopes, permits, prohibits } of read('c4m-01-scope-examples.json').examples) {
      const token = await createCwt(new Map([[327, toBytes(scopes)]]), { key })
      for (const names of [...permits, ...prohibits]) {
        const result = await relay.authorize({
          token,
          action: 'PUBLISH',
          namespace: names[0],
          track: names[1],
        })
        expect(reasonOf(result), String(names)).toBe(permits.includes(names) ? 'ok' : 'not_authorized')
        count++
      }
    }
    expect(count).toBe(54)
  })
})

describe.skipIf(!folder)('c4m-02 vectors', () => {
  if (!folder) return void test.skip('need EPOP_VECTORS_DIR')
  const set = read('c4m-02-cose.json')
  const keys = [
    secret('HS256', set.keys.hmac_sha256),
    es256(set.keys.es256_public_key_x, set.keys.es256_public_key_y),
  ]
  const now = () => 1_700_003_600_000
  const labels = { moqt: set.labels.moqt, moqtReval: set.labels['moqt-reval'] }

  async function overHttp(token, cat = {}) {
    const tokenFormats = [catFormat({ keys, labels, connection: () => ({ ip: '10.0.0.0' }), ...cat })]
    const verifier = createVerifier({
      publicUrl: 'https://example.com',
      schemes: ['Bearer'],
      tokenFormats,
      now,
    })
    const headers = { authorization: `Bearer ${token}` }
    return reasonOf(await verifier.verifyRequest({ method: 'GET', url: '/vod/a.m3u8', headers }))
  }

  test('structure and key binding', async () => {
    for (const { id, token } of [...set.token_structure, ...set.dpop_binding]) {
      expect(reasonOf(await verifyCwt(token, { keys, now })), id).toBe('ok')
    }
    expect(await overHttp(set.dpop_binding[0].token)).toBe('bound_token_as_bearer')
    expect(await coseThumbprint(keys[1])).toBe(base64url(set.es256_key_ckt_hex))
  })

  test('claim encodings', async () => {
    // The others restrict what this request cannot show: a place, a protocol, a MOQT action.
    const met = ['cbor_cat_version_uri', 'cbor_uri_match_rules']
    for (const { id, payload_cbor_hex } of set.cbor_encoding) {
      const token = await createCwt(decodeMap(hex(payload_cbor_hex), 'claims'), { key: keys[0] })
      const expected = DIFFERENCES[id] ?? (met.includes(id) ? 'ok' : 'token_restricted')
      expect(await overHttp(Buffer.from(token).toString('base64url')), id).toBe(expected)
    }
  })

  test('scopes', async () => {
    const relay = createMoqtAuthorizer({ keys, labels, now })
    const cases = set.moqt_scopes.flatMap(({ token, authorization_tests }) =>
      authorization_tests.map((one) => ({ token, ...one })),
    )
    expect(cases).toHaveLength(19)
    for (const { token, action, namespace, track, expected } of cases) {
      const result = await relay.authorize({
        token: Buffer.from(token, 'base64url'),
        action: ACTIONS[action],
        namespace,
        track,
      })
      expect(reasonOf(result), `${action} ${namespace} ${track}`).toBe(expected ? 'ok' : 'not_authorized')
    }
  })

  test('composites', async () => {
    const issuer = 'https://auth.example.com'
    for (const { id, token, label_0_means } of set.composite) {
      // One vector gives label 0 two meanings. Read as `or` at both levels, it holds too.
      const operator = label_0_means.startsWith('outer') ? 'or' : label_0_means
      expect(await overHttp(token, { issuer, labels: { [operator]: 0 } }), id).toBe('ok')
    }
  })

  test('validation', async () => {
    const reasons = {
      TokenExpired: 'token_expired',
      TokenNotYetValid: 'token_not_yet_valid',
      InvalidIssuer: 'token_issuer',
      InvalidAudience: 'token_audience',
      SignatureVerificationFailed: 'token_signature',
      InvalidTokenFormat: 'token_algorithm',
    }
    for (const { id, token, validation: given } of set.validation) {
      const key = given.wrong_key_hex
        ? secret('HS256', given.wrong_key_hex)
        : keys[given.verifier_algorithm_id ? 1 : 0]
      const options = { keys: [key], issuer: given.expected_issuers, audience: given.expected_audiences }
      const result = await verifyCwt(token, { ...options, now: () => given.reference_time * 1000 })
      expect(reasonOf(result), id).toBe(reasons[given.expected_error] ?? 'ok')
    }
  })
})
