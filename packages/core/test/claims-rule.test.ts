import { expect, test } from 'vitest'
import { epop, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const holding = (claims) => epop({ ntk: token(claims) })

test.each([
  ['acme', ['acme'], ['Acme', 'acme inc', ['acme'], null]],
  [0, [0], ['0', false]],
  [false, [false], ['false', 0, null]],
  [{ oneOf: ['pro', 2] }, ['pro', 2], ['free', '2', ['pro'], 'pro team']],
  [
    { includes: 'admin' },
    ['admin', 'a admin', ['a', 'admin']],
    ['not-admin', 'a,admin', ['a admin'], [['admin']], { admin: true }, null],
  ],
  [{ includes: ['a', 'b'] }, ['b c a', ['a', 'b']], ['a', ['b'], 'ab']],
  [{ includes: 1 }, [[1]], [1, '1', ['1']]],
])('the condition %j', async (value, passing, failing) => {
  const { check } = harness()
  const judge = (claim) => check(holding({ value: claim }), { claims: { value } })
  for (const claim of passing) expect(await judge(claim)).toBe(200)
  for (const claim of [...failing, undefined]) expect(await judge(claim)).toBe('claim_mismatch')
})

test('a name is a claim, or else a path through own members', async () => {
  const { check } = harness()
  const claims = { 'https://example.com/org': 'acme', a: { b: 'nested', c: 'c' }, 'a.b': 'exact' }
  const judge = (rule) => check(holding(claims), { claims: rule })
  expect(await judge({ 'https://example.com/org': 'acme', 'a.b': 'exact', 'a.c': 'c' })).toBe(200)
  expect(await judge({ 'a.b': 'nested' })).toBe('claim_mismatch')
  expect(await judge({ 'constructor.name': 'Object' })).toBe('claim_mismatch')
})

test('verifier.authorize applies it, and only the event names the claim', async () => {
  const { verifier, verify, events } = harness()
  const { auth } = await verify(holding({ org: 'other' }))
  const result = await verifier.authorize(auth, { claims: { org: 'acme' } })
  expect(result.status).toBe(403)
  expect(JSON.stringify([result.headers, result.body])).not.toMatch(/acme|org/)
  expect(events.at(-1)).toMatchObject({
    expected: expect.stringMatching(/^org oneOf .*acme/),
    received: 'other',
  })
})

test.each([
  [undefined, '"claims" is undefined'],
  [new Map([['a', 1]]), '"claims" must be an object'],
  [{}, '"claims" must not be empty'],
  ...[undefined, null, '', Number.NaN, ['a'], /a/].map((a) => [
    { a },
    '"claims.a" must be a non-empty string',
  ]),
  [{ a: {} }, 'either'],
  [{ a: { includes: 'a', oneOf: ['a'] } }, 'either'],
  [{ a: { include: 'a' } }, '"claims.a.include" is not known'],
  [{ a: { includes: [] } }, '"claims.a.includes" must not be empty'],
  [{ a: { includes: undefined } }, '"claims.a.includes" must be'],
  [{ a: { oneOf: ['a', undefined] } }, '"claims.a.oneOf" must be'],
])('%j is an error at start-up', (claims, message) => {
  expect(() => harness().verifier.prepare({ claims })).toThrow(message)
})
