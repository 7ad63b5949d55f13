import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto'
import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { describeKey } from '@epop/client'
import { createVerifier } from '@epop/core'
import { describe, expect, test } from 'vitest'
import { env, epop, issuer, keyPair, newPath, ORDERS, partOf, privateJwk, save } from './support.ts'

/** The header of an envelope that a verifier accepted from this key file. */
async function signWith(file: string) {
  const { jkt } = (await epop(['inspect', file, '--json'])).json()
  const EPOP_TOKEN = await issuer.token({ claims: { cnf: { jkt } } })
  const { Authorization } = (
    await epop(['sign', ORDERS, '--key', file, '--json'], { env: { EPOP_TOKEN } })
  ).json()
  const verifier = createVerifier({ ...issuer.options, publicUrl: 'https://api.test' })
  const request = new Request(ORDERS, { headers: { Authorization } })
  expect(await verifier.verifyRequest(request)).toMatchObject({ ok: true })
  return { ...partOf(Authorization.slice(5), 0), jkt }
}

describe('keygen', () => {
  test.each([
    ['Ed25519', 'EdDSA', 'alg crv d kty x'],
    ['es256', 'ES256', 'alg crv d kty x y'],
    ['PS384', 'PS384', 'alg d dp dq e kty n p q qi'],
  ])('writes a plain private JWK for %s, and prints only its public half', async (asked, alg, members) => {
    const file = newPath()
    const result = await epop(['keygen', file, '--alg', asked, '--json'])
    const jwk = JSON.parse(readFileSync(file, 'utf8'))
    expect(Object.keys(jwk).sort().join(' ')).toBe(members)
    expect(createPrivateKey({ key: jwk, format: 'jwk' }).type).toBe('private')
    expect(result.stdout + result.stderr).not.toContain(jwk.d)
    expect(await signWith(file)).toMatchObject({ alg, jkt: result.json().jkt })
  })

  test('a key file of the first release stays readable', async () => {
    // The key of RFC 8037 §A.1, and its thumbprint from §A.3.
    const file = save(`{
  "alg": "EdDSA",
  "crv": "Ed25519",
  "kty": "OKP",
  "x": "11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo",
  "d": "nWGxne_9WmC6hEr0kuwsxERJxWl7MmkZcDusAxyuf2A"
}\n`)
    expect((await signWith(file)).jkt).toBe('kPrK_qmxVWaYVA9wwBF6Iuo3vVzz7TxHCTwXBygrS4k')
  })

  test.skipIf(process.platform === 'win32')('only the owner can read the file', async () => {
    const file = newPath()
    await epop(['keygen', file])
    expect(statSync(file).mode & 0o777).toBe(0o600)
  })

  test('never overwrites a file, nor writes through a link', async () => {
    const [file, link, target] = [save('precious'), newPath(), newPath()]
    symlinkSync(target, link)
    for (const path of [file, link]) {
      expect(await epop(['keygen', path])).toMatchObject({
        code: 3,
        stderr: expect.stringMatching(/exists.*name another file/),
      })
    }
    expect(readFileSync(file, 'utf8')).toBe('precious')
    expect(existsSync(target)).toBe(false)
  })
})

const pem = (key: KeyObject, type = 'pkcs8', more = {}) =>
  key.export({ format: 'pem', type: type as 'pkcs8', ...more }).toString()
const ed = createPrivateKey({ key: { ...privateJwk }, format: 'jwk' })
const ec = generateKeyPairSync('ec', { namedCurve: 'P-384' })
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey
const json = JSON.stringify(privateJwk, undefined, 2)

test.each([
  ['PKCS #8', pem(ec.privateKey), 'ES384'],
  [
    'SEC 1',
    `-----BEGIN EC PARAMETERS-----\nBgUrgQQAIg==\n-----END EC PARAMETERS-----\n${pem(ec.privateKey, 'sec1')}`,
    'ES384',
  ],
  ['PKCS #1', pem(rsa, 'pkcs1'), 'RS256'],
])('signs with PEM in %s', async (_, text, alg) => {
  expect((await signWith(save(text))).alg).toBe(alg)
})

test.each([
  ['a JWK in UTF-16', Buffer.from(`\ufeff${json.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['a JWK in quotes, wrapped', `'${JSON.stringify(privateJwk).replace(/.{30}/g, '$&\n')}'`],
  ['a JWK below a comment', `// staging\n${json}`],
  ['a JWK Set of one', JSON.stringify({ keys: [privateJwk] })],
  ['PEM with a mark, CRLF and indents', `\ufeff${pem(ed).replaceAll('\n', '\r\n  ')}`],
  ['PEM on one line', pem(ed).replaceAll('\n', ' ')],
  ['PEM from an environment file', `KEY=${JSON.stringify(pem(ed))}`],
])('reads %s', async (_, content) => {
  expect((await signWith(save(content))).jkt).toBe((await describeKey(keyPair)).jkt)
})

const jwkWith = (members: object) => JSON.stringify({ ...privateJwk, ...members })

test.each([
  ['is empty', '\n'],
  ['is not valid JSON', json.slice(0, -1)],
  ['is neither a JWK', String(privateJwk.d)],
  ['has no "kty"', jwkWith({ kty: undefined })],
  ['is a public key', jwkWith({ d: undefined })],
  ['is a public key or a certificate', pem(ec.publicKey, 'spki')],
  ['is a shared secret', '{"kty":"oct","k":"c2VjcmV0"}'],
  ['several keys', JSON.stringify({ keys: [privateJwk, privateJwk] })],
  ['several private keys', pem(ed) + pem(rsa)],
  ['is encrypted', pem(ed, 'pkcs8', { cipher: 'aes-128-cbc', passphrase: 'secret' })],
  ['OpenSSH', pem(ed).replaceAll('PRIVATE', 'OPENSSH PRIVATE')],
  ['cut short', pem(ed).slice(0, 60)],
  ['PEM that is damaged, or of a kind', pem(ed).replace('MC4', 'AAA')],
  ['is damaged', jwkWith({ x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo' })],
  ['cannot sign proofs', jwkWith({ crv: { toString: 1 } })],
  ['2048 to 8192 bits', pem(generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey)],
  ['cannot sign proofs', pem(generateKeyPairSync('x25519').privateKey)],
  ['must have as "alg"', jwkWith({ alg: 'ES256' })],
  ['is not text', ed.export({ format: 'der', type: 'pkcs8' })],
])('says that a key file: %s', async (cause, content) => {
  const { code, stderr } = await epop(['sign', ORDERS, '--key', save(content)], { env })
  expect(code).toBe(3)
  expect(stderr).toContain(cause)
  expect(stderr).not.toMatch(/[\w+/-]{20}/)
})
