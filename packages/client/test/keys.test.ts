import { generateKeyPairSync } from 'node:crypto'
import { createEnvelope, describeKey, exportKeyPair, generateKeyPair, importKeyPair } from '@epop/client'
import { calculateJwkThumbprint, EmbeddedJWK, jwtVerify } from 'jose'
import { describe, expect, test } from 'vitest'

const make = (type, options?) => generateKeyPairSync(type, options).privateKey
const rsa = make('rsa', { modulusLength: 2048 })
const ed25519 = make('ed25519')
const ec = (namedCurve) => make('ec', { namedCurve })
const pem = (key, type = 'pkcs8', more?) => key.export({ format: 'pem', type, ...more })
const jwkOf = (key) => key.export({ format: 'jwk' })
const jktOf = async (keyPair) => (await describeKey(keyPair)).jkt

describe('importKeyPair and exportKeyPair', () => {
  test.each(['Ed25519', 'ES256', 'ES512', 'PS384'])('a %s key comes back from JSON', async (alg) => {
    const original = await generateKeyPair(alg, { extractable: true })
    const jwk = await exportKeyPair(original)
    expect(jwk).not.toHaveProperty('key_ops')
    const keyPair = await importKeyPair(JSON.stringify(jwk))
    expect(await describeKey(keyPair)).toEqual(await describeKey(original))
    await jwtVerify(await createEnvelope({ keyPair }), EmbeddedJWK)
    await expect(exportKeyPair(keyPair)).rejects.toThrow('extractable: true')
    expect(await exportKeyPair(await importKeyPair(jwk, { extractable: true }))).toStrictEqual(jwk)
  })

  test.each([
    ['EdDSA', 'pkcs8', ed25519],
    ['ES256', 'pkcs8', ec('P-256')],
    ['ES384', 'pkcs8', ec('P-384')],
    ['ES256', 'sec1', ec('P-256')],
    ['ES384', 'sec1', ec('P-384')],
    ['ES512', 'sec1', ec('P-521')],
    ['RS256', 'pkcs8', rsa],
    ['RS256', 'pkcs1', rsa],
  ])('reads %s from PEM in %s', async (alg, type, key) => {
    const jkt = await calculateJwkThumbprint(jwkOf(key))
    expect(await describeKey(await importKeyPair(pem(key, type)))).toMatchObject({ alg, jkt })
  })

  test('reads a key as editors, environment files and readFile give it', async () => {
    const [text, json] = [pem(ed25519), JSON.stringify(jwkOf(ed25519), undefined, 2)]
    for (const key of [
      `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      text.replaceAll('\n', '\\n'),
      `-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n${text}`,
      Buffer.from(text),
      `\uFEFF${json}\r\n`,
      Buffer.from(json),
      { keys: [{ ...jwkOf(ed25519), alg: 'Ed25519', key_ops: ['sign'] }] },
    ]) {
      expect(await jktOf(await importKeyPair(key))).toBe(await calculateJwkThumbprint(jwkOf(ed25519)))
    }
  })

  test('alg chooses for an RSA key, and cannot contradict a key', async () => {
    expect((await describeKey(await importKeyPair(pem(rsa), { alg: 'PS256' }))).alg).toBe('PS256')
    await expect(importKeyPair(pem(ed25519), { alg: 'ES256' })).rejects.toThrow('"alg"')
    await expect(importKeyPair({ ...jwkOf(rsa), alg: 'RS256' }, { alg: 'PS256' })).rejects.toThrow('differs')
  })

  test.each([
    ['neither a JWK nor PEM', undefined],
    ['neither a JWK nor PEM', JSON.stringify(jwkOf(ed25519)).slice(0, -1)],
    ['no "kty"', {}],
    ['several keys', { keys: [jwkOf(rsa), jwkOf(ed25519)] }],
    ['several private keys', pem(rsa) + pem(ed25519)],
    ['shared secret', { kty: 'oct', k: 'AAAA' }],
    ['public key', { ...jwkOf(ed25519), d: undefined }],
    ['public key', pem(generateKeyPairSync('ed25519').publicKey, 'spki')],
    ['encrypted', pem(ed25519, 'pkcs8', { cipher: 'aes-256-cbc', passphrase: 'p' })],
    ['OpenSSH', pem(ed25519).replaceAll('PRIVATE', 'OPENSSH PRIVATE')],
    ['cut short', pem(rsa).slice(0, 200)],
    ['of a kind other', pem(make('x25519'))],
    ['of a kind other', pem(ec('secp256k1'), 'sec1')],
    ['cannot sign', jwkOf(make('x25519'))],
    ['one of ES256', { ...jwkOf(ec('P-256')), alg: 'ES384' }],
    ['damaged', { ...jwkOf(ed25519), d: jwkOf(make('ed25519')).d }],
    ['2048 to 8192', pem(make('rsa', { modulusLength: 1024 }))],
  ])('says what is wrong, and quotes nothing: %s (%#)', async (problem, key) => {
    const error = await importKeyPair(key).catch((thrown) => thrown)
    expect(error).toMatchObject({ name: 'TypeError', message: expect.stringContaining(problem) })
    expect(error.message).not.toMatch(/[\w+/-]{30}/)
  })
})
