import { expect, it } from 'vitest'
import { catFormat, coseKeyToJwk, jwkToCoseKey, mintCat, verifyCwt } from '../src/index.ts'
import { key, reasonOf, secretKey, signingKey } from './setup.ts'

const es256 = signingKey('ES256')
const { d, ...publicKey } = es256
const aes = secretKey('A256GCM')
const verdict = async (token, jwk) => reasonOf(await verifyCwt(token, { keys: [jwk] }))

it.each([
  ['a MAC', key, key, 'sign', 'verify'],
  ['a signature', es256, publicKey, 'sign', 'verify'],
  ['encryption', aes, aes, 'encrypt', 'decrypt'],
])('uses a key for %s only as key_ops allows', async (_, sealer, opener, seal, open) => {
  const token = await mintCat({}, { key: { ...sealer, key_ops: [seal] } })
  expect(await verdict(token, { ...opener, key_ops: [open] })).toBe('ok')
  expect(await verdict(await mintCat({}, { key: { ...sealer, key_ops: [seal, open] } }), opener)).toBe('ok')
  for (const key_ops of [[open], [], seal])
    await expect(mintCat({}, { key: { ...sealer, key_ops } })).rejects.toThrow('"key.key_ops"')
  for (const key_ops of [[seal], ['deriveBits'], [], open])
    expect(() => catFormat({ keys: [{ ...opener, key_ops }] })).toThrow('"keys[0].key_ops"')
})

it('uses a key only as use allows', async () => {
  for (const jwk of [
    { ...key, use: 'enc' },
    { ...es256, use: 'enc' },
    { ...aes, use: 'sig' },
  ]) {
    await expect(mintCat({}, { key: jwk })).rejects.toThrow('"key.use"')
    expect(() => catFormat({ keys: [jwk] })).toThrow('"keys[0].use"')
  }
})

it('verifies with the public half of a private key that WebCrypto exported', async () => {
  const exported = { ...es256, key_ops: ['sign'] }
  expect(await verdict(await mintCat({}, { key: exported }), exported)).toBe('ok')
  expect(() => catFormat({ keys: [{ ...es256, key_ops: ['deriveBits'] }] })).toThrow('key_ops')
})

it('notices key_ops that were changed in place', async () => {
  const changing = { ...key, key_ops: ['sign', 'verify'] }
  const token = await mintCat({}, { key })
  expect(await verdict(token, changing)).toBe('ok')
  changing.key_ops.pop()
  await expect(verdict(token, changing)).rejects.toThrow('key_ops')
})

it("keeps a key's limits through a COSE_Key", () => {
  // RFC 9052 Table 5.
  expect(jwkToCoseKey({ ...key, key_ops: ['verify'] }).get(4)).toEqual([10])
  expect(jwkToCoseKey({ ...es256, use: 'sig' }).get(4)).toEqual([1, 2])
  for (const limit of [{ use: 'enc' }, { use: 'other' }, { key_ops: ['sign'] }]) {
    const jwk = coseKeyToJwk(jwkToCoseKey({ ...key, ...limit }))
    expect(() => catFormat({ keys: [jwk] })).toThrow('key_ops')
  }
})
