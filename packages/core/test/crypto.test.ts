import { createRequire } from 'node:module'
import fc from 'fast-check'
import { compactVerify, importJWK } from 'jose'
import { expect, test, vi } from 'vitest'
import { RUNS, TIMEOUT } from '../../../test/support/properties.ts'
import { clientKey, epop, makeKey, sign, thiefKey } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { backend as node } from '../src/crypto/node.ts'
import { backend as web } from '../src/crypto/web.ts'

const sodium = createRequire(new URL('../', import.meta.url))('sodium-native')
const ALGORITHMS = 'EdDSA Ed25519 ES256 ES384 ES512 PS256 PS384 PS512 RS256 RS384 RS512'.split(' ')

test("every implementation gives jose's verdict on a signature", TIMEOUT, async () => {
  const subjects = await Promise.all(
    ALGORITHMS.map(async (alg) => {
      const key = makeKey(alg)
      const ways = [
        [web, {}],
        [node, {}],
        [node, { threadPool: true }],
        [node, { sodium }],
      ]
      const ours = await Promise.all(
        ways.map(([backend, tuning]) => backend.importPublicKey(key.jwk, alg, tuning)),
      )
      const jwts = ['a', 'b'].map((sub) => sign(key, { alg }, { sub }).split('.'))
      return { alg, ours, jwts, theirs: await importJWK(key.jwk, alg) }
    }),
  )
  const change = fc.oneof(
    fc.constant((bytes) => bytes),
    fc
      .nat(4096)
      .map(
        (bit) => (bytes) =>
          bytes.map((byte, at) => (at === (bit >> 3) % bytes.length ? byte ^ (1 << (bit & 7)) : byte)),
      ),
    fc.nat(300).map((length) => (bytes) => bytes.subarray(0, length)),
    fc.uint8Array({ minLength: 1 }).map((more) => (bytes) => Buffer.concat([bytes, more])),
    fc.constantFrom(0, 255).map((filler) => (bytes) => bytes.map(() => filler)),
  )
  const seen = new Set()
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...subjects),
      fc.constantFrom(0, 0, 1),
      change,
      async ({ ours, jwts, theirs }, from, edit) => {
        const signed = `${jwts[0][0]}.${jwts[0][1]}`
        const signature = Buffer.from(edit(Buffer.from(jwts[from][2], 'base64url')))
        const verdict = await compactVerify(`${signed}.${signature.toString('base64url')}`, theirs).then(
          Boolean,
          () => false,
        )
        seen.add(verdict)
        for (const key of ours) expect(await key.verify(signed, signature)).toBe(verdict)
      },
    ),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  )
  expect(seen.size).toBe(2)
})

test('both implementations encode, hash and authenticate alike', TIMEOUT, async () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'AQgw_-+/= \n') }),
  )
  await fc.assert(
    fc.asyncProperty(text, fc.uint8Array({ minLength: 1 }), async (input, bytes) => {
      const [a, b] = await Promise.all(
        [node, web].map(async (backend) => {
          const decoded = backend.decodeBase64url(input)
          const key = await backend.importHmacKey(bytes)
          const mac = backend.decodeBase64url(await key.sign(input))
          const verdicts = [
            await key.verify(input, mac),
            await key.verify(`${input}.`, mac),
            await key.verify(input, mac.subarray(1)),
          ]
          expect(verdicts).toEqual([true, false, false])
          return [
            decoded && [...decoded],
            ...[input, backend.encodeBase64url(bytes), Buffer.from(input).toString('base64url')].map(
              backend.decodeText,
            ),
            backend.encodeBase64url(bytes),
            await backend.sha256(input),
            [...mac],
          ]
        }),
      )
      expect(a).toEqual(b)
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  )
})

test('the sodium and threadPool options reach the signature check', async () => {
  const spy = vi.fn(sodium.crypto_sign_verify_detached)
  for (const tuning of [{ sodium: { crypto_sign_verify_detached: spy } }, { threadPool: true }]) {
    const { check } = harness(tuning)
    expect(await check(epop())).toBe(200)
    expect(await check(epop({}, {}, makeKey('ES256')))).toBe(200)
    expect(await check(epop({}, {}, { ...clientKey, sign: thiefKey.sign }))).toBe('proof_signature')
  }
  expect(spy).toHaveBeenCalledTimes(2)
})

test('a proof by an Ed25519 key of small order, which anyone can sign with, is refused', async () => {
  const identity = Buffer.from([1, ...Buffer.alloc(31)])
  const jwk = { crv: 'Ed25519', kty: 'OKP', x: identity.toString('base64url') }
  const key = {
    ...makeKey('Ed25519'),
    jwk,
    sign: () => Buffer.concat([identity, Buffer.alloc(32)]).toString('base64url'),
  }
  expect(await harness().check(epop({}, {}, key))).toBe('proof_key')
})

test.each(['ES256', 'ES384', 'ES512'])(
  '%s verifies whatever bytes r and s begin with',
  async (alg) => {
    const key = makeKey(alg)
    const publicKey = node.importPublicKey(key.jwk, alg, {})
    const kindOf = (number) => `${number[0] === 0} ${number.find(Boolean) >= 0x80}`
    // Both numbers, with and without a leading zero, and with and without a top bit. P-521 has no top bit in its first byte.
    const seen = new Set()
    for (let count = 0; seen.size < (alg === 'ES512' ? 6 : 8); count++) {
      const signature = Buffer.from(key.sign(String(count)), 'base64url')
      const half = signature.length / 2
      const { size } = seen
      seen.add(`r ${kindOf(signature.subarray(0, half))}`).add(`s ${kindOf(signature.subarray(half))}`)
      if (seen.size > size) expect(publicKey.verify(String(count), signature)).toBe(true)
    }
  },
  60_000,
)

test('text that is longer than any credential is decoded and verified whole', () => {
  const text = 'é'.repeat(40_000)
  expect(node.decodeText(Buffer.from(text).toString('base64url'))).toBe(text)
  const { verify } = node.importPublicKey(clientKey.jwk, clientKey.alg, {})
  const signature = Buffer.from(clientKey.sign(text), 'base64url')
  expect([verify(text, signature), verify(`${text}!`, signature)]).toEqual([true, false])
})
