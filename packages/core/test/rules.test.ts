// What a rule demands, alone and behind another guard, and what its refusals report.
import { createAdapter, NO_ID } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { describe, expect, test } from 'vitest'
import { API, bearer, clientKey, dpop, epop, NOW, thiefKey, token } from '../../../test/support/signer.ts'
import { ALL_SCHEMES, ORDERS, outcome, reporting, throwing } from './outcomes.ts'

const rctx = (members) => epop({ rctx: { res: ORDERS, method: 'GET', ...members } })

test.each([
  [{ scope: 'a c' }, 'insufficient_scope | a c | a b'],
  [{ scope: ' a  b ' }, 'ok'],
  [{ anyScope: 'c d' }, 'insufficient_scope | c d | a b'],
  [{ anyScope: 'c b' }, 'ok'],
  [{ scope: () => [] }, 'ok'],
  [{ scope: () => ['c'] }, 'insufficient_scope | c | a b'],
  [{ scope: () => '' }, 'rule_value_missing | scope | TypeError'],
  [{ scope: throwing('secret') }, 'rule_value_missing | scope | an exception'],
  [{ acr: 'mfa key' }, 'step_up_required | mfa key | password'],
  [{ acr: 'mfa password' }, 'ok'],
  [{ maxAuthAge: 10 }, 'ok'],
  [{ maxAuthAge: 9 }, `step_up_required | a log-in within 9 s | ${NOW - 10}`],
  [{ rctx: { res: () => 1 } }, 'rule_value_missing | rctx.res | number'],
  [{ rctx: { method: () => null } }, 'rule_value_missing | rctx.method | null'],
  [{ rctx: { id: () => '' } }, 'rule_value_missing | rctx.id | an empty string'],
  [{ rctx: { id: () => undefined } }, 'rule_value_missing | rctx.id | undefined'],
  [{ rctx: { id: () => NO_ID } }, 'ok'],
  [{ rctx: { id: NO_ID, require: ['id'] } }, 'ok'],
  [{ rctx: { id: 'a' } }, 'rctx_missing | id'],
  [{ actx: () => ({}), schemes: ['EPOP'] }, 'rule_value_missing | actx | object'],
  [{ cnonce: { required: true } }, 'cnonce_missing'],
  [{ cnonce: false }, 'ok'],
])('the rule %# %j', async (rule, expected) => {
  const ntk = token({ scope: 'a b', acr: 'password', auth_time: NOW - 10 })
  expect(await outcome(epop({ ntk }), {}, rule)).toBe(expected)
})

test("a mistake in the application that a rule's function finds reaches the error handler", async () => {
  await expect(outcome(epop(), {}, { scope: throwing(new option.UsageError('mistake')) })).rejects.toThrow(
    'mistake',
  )
})

test('a rule that lists its schemes still binds an envelope to its own values', async () => {
  const rule = { rctx: { method: 'push' }, schemes: ['EPOP', 'DPoP'] }
  expect(await outcome(epop(), {}, rule)).toBe('method_mismatch | push | GET')
})

test('by default an envelope may leave out the query', async () => {
  const request = { method: 'GET', url: '/orders?a=1', headers: epop() }
  expect((await reporting().verifier.verifyRequest(request)).ok).toBe(true)
})

test('auth_time must be a number', async () => {
  const headers = epop({ ntk: token({ auth_time: String(NOW) }) })
  expect(await outcome(headers, {}, { maxAuthAge: 10 })).toMatch(/^step_up_required/)
})

test('a rule that expects no id still requires the other members', async () => {
  expect(await outcome(rctx({ res: undefined }), {}, { rctx: { id: NO_ID } })).toBe('rctx_missing | res')
})

test.each([
  [{}, 'EPOP DPoP Bearer'],
  [{ rctx: { res: ORDERS } }, 'EPOP DPoP Bearer'],
  [{ rctx: { require: ['res'] } }, 'EPOP DPoP Bearer'],
  [{ rctx: { require: ['id'] } }, 'EPOP'],
  [{ rctx: { id: 'a' } }, 'EPOP'],
  [{ rctx: { query: 'require' } }, 'EPOP'],
  [{ actx: { type: 'queue' } }, 'DPoP'],
])('the rule %j takes the schemes that can bind it', async (rule, schemes) => {
  const { verify } = reporting({ schemes: ALL_SCHEMES, contextTypes: [{ type: 'queue' }] })
  const challenge = (await verify({}, rule)).headers['WWW-Authenticate']
  expect(challenge.match(/EPOP|DPoP|Bearer/g).reverse()).toEqual(schemes.split(' '))
})

test.each([
  [{ rctx: { method: 'push' } }, 'method_mismatch'],
  [{ rctx: { method: 'push' }, schemes: ['DPoP'] }, 200],
  [{ rctx: { res: 'urn:a' }, schemes: ['DPoP'] }, 200],
  [{ rctx: { res: `${API}/other` }, schemes: ['DPoP'] }, 'res_mismatch'],
])('a DPoP proof for the HTTP request, under the rule %j', async (rule, expected) => {
  expect(await reporting().check(dpop(), rule)).toBe(expected)
})

test.each([
  [ORDERS, `${ORDERS}?a=1`, true],
  [`${ORDERS}?a=2`, `${ORDERS}?a=1`, false],
  [`${ORDERS}?a=2`, `${ORDERS}?a=2`, true],
  ['urn:a', 'urn:a', true],
])("the res %s takes the request's query unless it has one (%s)", async (res, signed, ok) => {
  const request = { method: 'GET', url: '/orders?a=1', headers: rctx({ res: signed }) }
  const result = await reporting().verifier.verifyRequest(request, { rctx: { res, query: 'require' } })
  expect(result.ok).toBe(ok)
})

describe('behind another guard', () => {
  function guarded(headers, options?) {
    const api = reporting({ schemes: ALL_SCHEMES, ...options })
    const adapter = createAdapter({ toRequest: (request) => request, responseHeader() {} }, api.verifier)
    const request = { method: 'GET', url: '/orders', headers }
    return { ...api, request, pass: async (rule?) => (await adapter.guard(rule)(request)).reason ?? 200 }
  }

  test('the request is reported once, and each rule is applied', async () => {
    const { pass, events } = guarded(epop({ jti: 'one', iat: NOW - 10 }))
    expect([await pass(), await pass()]).toEqual([200, 200])
    expect(events).toMatchObject([
      { type: 'accepted', scheme: 'EPOP', clientId: 'client-1', jkt: clientKey.jkt, jti: 'one' },
    ])
    expect(await pass({ maxAge: 9 })).toBe('proof_stale')
    expect(await pass({ rctx: { method: 'PUT' } })).toBe('method_mismatch')
    expect(await pass({ resource: ORDERS })).toBe('token_audience')
  })

  test.each([
    ['proof', (headers) => ({ ...headers, dpop: dpop({}, {}, thiefKey).dpop }), 'key_mismatch'],
    ['token', (headers) => ({ ...headers, authorization: 'DPoP other' }), 'token_malformed'],
  ])('another %s is verified from the start', async (_name, change, reason) => {
    const { pass, request } = guarded(dpop())
    await pass()
    request.headers = change(request.headers)
    expect(await pass()).toBe(reason)
  })

  test('an unbound token does not pass under another scheme', async () => {
    const { pass, request } = guarded(bearer())
    expect([await pass(), await pass()]).toEqual([200, 200])
    request.headers = { authorization: request.headers.authorization.replace('Bearer', 'DPoP') }
    expect(await pass()).toBe('proof_missing')
  })

  test.each([
    [{ cnonce: true }, 'cnonce_missing'],
    [{ rctx: { method: 'PUT' } }, 'method_mismatch'],
  ])('authorize applies %j to the proof', async (rule, reason) => {
    const { verify, verifier } = reporting()
    expect((await verifier.authorize((await verify(epop())).auth, rule)).reason).toBe(reason)
  })
})
