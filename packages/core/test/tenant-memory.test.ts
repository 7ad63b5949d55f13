import { expect, test } from 'vitest'
import { epop, jwksOf, makeKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const [key, forger] = [makeKey(), makeKey()]

/** Tenants whose key sets hold about 4 KB of memory for each key. */
function api(keyCount) {
  const fetched = []
  const keys = [...jwksOf({ one: key }).keys, ...Array(keyCount).fill({})]
  const { check, clock } = harness({
    issuer: undefined,
    jwks: undefined,
    resolveIssuer: (iss) => ({ issuer: iss, jwksUri: iss }),
    fetch: async (url) => fetched.push(url) && Response.json({ keys }),
  })
  const present = (name, signer = key) =>
    check(epop({ iat: clock.seconds, ntk: token({ iss: `https://login.example/${name}` }, {}, signer) }))
  return { present, fetched, clock }
}

test("tenants' key sets are evicted by their size, and fetched again when needed", async () => {
  const { present, fetched, clock } = api(1500)
  for (let n = 0; n < 12; n++) expect(await present(n)).toBe(200)
  clock.seconds += 5
  expect([await present(11), fetched.length]).toEqual([200, 12])
  expect([await present(0), fetched.length]).toEqual([200, 13])
})

test('forged tokens evict no key set that has verified a token', async () => {
  const { present, fetched, clock } = api(1500)
  await present('good')
  for (let n = 0; n < 12; n++) expect(await present(n, forger)).toBe('token_signature')
  clock.seconds += 5
  expect([await present('good'), fetched.length]).toEqual([200, 13])
})

test('a key set that is too large to hold gives 503', async () => {
  expect(await api(3000).present('huge')).toBe('keys_unavailable')
})
