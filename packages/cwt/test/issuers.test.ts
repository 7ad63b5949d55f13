import { createVerifier } from '@epop/core'
import { catFormat, encodeBase64url } from '@epop/cwt'
import { createMoqtAuthorizer } from '@epop/moqt'
import { describe, expect, test } from 'vitest'
import { EVERYTHING, mint, NOW, newKey, now, reasonOf, target } from '../../moqt/test/setup.ts'

const DOORS = {
  'an HTTP verifier': (issuers) => {
    const tokenFormats = issuers.map((each) => catFormat(each))
    const verifier = createVerifier({
      publicUrl: 'https://cdn.example',
      schemes: ['Bearer'],
      tokenFormats,
      now,
    })
    return async (claims, key) => {
      const headers = { authorization: `Bearer ${encodeBase64url(await mint(claims, { key }))}` }
      return reasonOf(await verifier.verifyRequest({ method: 'GET', url: '/', headers }))
    }
  },
  'a relay': (issuers) => {
    const relay = createMoqtAuthorizer({ issuers, now })
    return async (claims, key) =>
      reasonOf(
        await relay.authorize({ ...target, token: await mint({ moqt: EVERYTHING, ...claims }, { key }) }),
      )
  },
}

describe.each(Object.entries(DOORS))('%s with two issuers', (_, open) => {
  test.each([
    ['no kid', {}, {}],
    ['one kid', { kid: 'k' }, { kid: 'k' }],
    ['two kids', { kid: 'a' }, { kid: 'b' }],
    ['two algorithms', {}, { alg: 'HS384' }],
  ])("accepts the tokens of both, and none that one signed in the other's name: %s", async (_, ofA, ofB) => {
    const [a, b] = [ofA, ofB].map((members) => ({ ...newKey(), ...members }))
    const send = open([
      { issuer: 'A', keys: [a] },
      { issuer: 'B', keys: [b] },
    ])
    expect([await send({ iss: 'A' }, a), await send({ iss: 'B' }, b)]).toEqual(['ok', 'ok'])
    expect([await send({ iss: 'B' }, a), await send({ iss: 'A' }, b)]).toEqual(Array(2).fill('token_issuer'))
    expect(await send({ iss: 'B', exp: NOW }, b)).toBe('token_expired')
    expect(await send({ iss: 'B' }, { ...b, k: newKey().k })).toBe('token_signature')
  })

  test("serves one while the other's keys are not to be had", async () => {
    const [a, b] = [newKey(), newKey()]
    let keys = [a]
    const send = open([
      { issuer: 'A', keys: () => [...keys] },
      { issuer: 'B', keys: [b] },
    ])
    keys = undefined
    expect([await send({ iss: 'A' }, a), await send({ iss: 'B' }, b)]).toEqual(['keys_unavailable', 'ok'])
  })
})

test("a relay's issuers each have a name, and take the place of keys", () => {
  const keys = [newKey()]
  expect(() => createMoqtAuthorizer({ issuers: [{ keys }] })).toThrow('"issuers.issuer"')
  expect(() => createMoqtAuthorizer({ issuers: [{ issuer: 'A', keys }], keys })).toThrow('"issuers"')
  expect(() => createMoqtAuthorizer({ issuers: [] })).toThrow('"issuers"')
})
