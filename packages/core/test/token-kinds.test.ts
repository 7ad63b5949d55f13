// Tokens that are authentic, and may be no access token for this API.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { scriptedIssuer } from '../../../test/support/scripted-issuer.ts'
import { API, bearer, clientKey, dpop, epop, ISSUER, OPTIONS, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const issuer = scriptedIssuer()
const cnf = { jkt: clientKey.jkt }
const api = (options, more?) =>
  harness({ issuer: issuer.url, introspection: { clientId: 'api', clientSecret: 's', ...more }, ...options })
const opaque = () => epop({ ntk: 'opaque' })

let warn
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => warn.mockRestore())

describe('an opaque token from a plain log-in', () => {
  test.each([
    [{ scope: 'openid' }, 'token_audience'],
    [{ scope: 'openid profile email address phone offline_access' }, 'token_audience'],
    [{ scp: ['openid', 'email'] }, 'token_audience'],
    [{ scope: 'openid orders:read' }, 200],
    [{ scope: 'openid', aud: API }, 200],
  ])('with %j gets %s in every scheme and mode', async (members, verdict) => {
    issuer.answer = () => ({ active: true, token_type: 'DPoP', cnf, ...members })
    expect(await api().check(dpop({ ntk: 'opaque' }))).toBe(verdict)
    expect(await api({}, { mode: 'envelope' }).check(opaque())).toBe(verdict)
    issuer.answer = () => ({ active: true, token_type: 'Bearer', ...members })
    expect(await api({ schemes: ['Bearer'] }).check(bearer('opaque'))).toBe(verdict)
  })

  test('is not hidden by a scopeClaim that it lacks, and passes with allowUntyped', async () => {
    issuer.answer = () => ({ active: true, token_type: 'DPoP', cnf, scope: 'openid' })
    expect(await api({ scopeClaim: 'permissions' }).check(opaque())).toBe('token_audience')
    expect(await api({}, { allowUntyped: true }).check(opaque())).toBe(200)
  })
})

describe.each([
  ['an ID token with at_hash', { at_hash: 'x' }, undefined, 'token_type'],
  ['an ID token with c_hash', { c_hash: 'x' }, undefined, 'token_type'],
  ["Okta's refresh token", undefined, { token_type: 'Bearer', scope: 'orders:read' }, 'token_audience'],
  ["authentik's refresh token", undefined, { aud: API, scope: 'orders:read' }, 'token_type'],
])('%s', (_name, claims, answer, reason) => {
  async function presentTwice(options, more?) {
    issuer.answer = () => ({ active: true, cnf, ...answer })
    const { check } = api({ cacheSize: 0, ...options }, more)
    const ntk = claims ? token({ iss: issuer.url, ...claims }, { typ: 'JWT' }) : 'opaque'
    return [await check(epop({ ntk })), await check(dpop({ ntk }))]
  }

  test('is refused under strictTokens, whatever allowUntyped says', async () => {
    expect(await presentTwice({ strictTokens: true }, { allowUntyped: true })).toEqual([reason, reason])
    expect(warn).not.toHaveBeenCalled()
  })

  test('passes by default, with one warning that holds no token', async () => {
    expect(await presentTwice({})).toEqual([200, 200])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('strictTokens')]])
    expect(warn.mock.calls[0][0]).not.toMatch(/eyJ|opaque/)
  })

  test('passes in silence where the option is false', async () => {
    expect(await presentTwice({ strictTokens: false })).toEqual([200, 200])
    expect(warn).not.toHaveBeenCalled()
  })
})

test('strictTokens accepts access tokens, and an entry of issuers inherits it', async () => {
  issuer.answer = () => ({ active: true, token_type: 'DPoP', aud: API, cnf })
  expect(await api({ strictTokens: true }).check(opaque())).toBe(200)
  const issuers = [{ issuer: ISSUER, jwks: OPTIONS.jwks }]
  const { check } = harness({ issuer: undefined, jwks: undefined, issuers, strictTokens: true })
  expect([await check(epop()), await check(epop({ ntk: token({ at_hash: 'x' }) }))]).toEqual([
    200,
    'token_type',
  ])
})

test.each([
  [['scp', 'roles'], { scp: 'a b', roles: ['b', 'c'] }, ['a', 'b', 'c']],
  [['scp', 'roles'], { roles: ['c'] }, ['c']],
  ['realm_access.roles', { realm_access: { roles: ['a'] } }, ['a']],
  ['realm_access.roles', { 'realm_access.roles': 'b', realm_access: { roles: ['a'] } }, ['b']],
  ['https://app.example/roles', { 'https://app.example/roles': ['a'] }, ['a']],
  ['realm_access.roles', { realm_access: 'a' }, []],
  ['constructor.name', {}, []],
])('scopeClaim %j reads %j', async (scopeClaim, claims, scopes) => {
  expect((await harness({ scopeClaim }).verify(epop({ ntk: token(claims) }))).auth.scopes).toEqual(scopes)
})

test.each([
  [{ token_type: 'refresh' }, 'token_type'],
  [{ tokenType: 'refresh-token' }, 'token_type'],
  [{ TokenType: 'refresh-token' }, 'token_type'],
  [{ token_usage: 'refresh_token' }, 'token_type'],
  [{ type: 'refresh' }, 'token_type'],
  [{ typ: 'Logout' }, 'token_type'],
  [{ events: { 'http://schemas.openid.net/event/backchannel-logout': {} } }, 'token_type'],
  [{ token_type: 'access', tokenType: 'access-token', type: 'offline', events: { launch: {} } }, 200],
])('a JWT with %j gets %s, with or without strictTokens', async (claims, verdict) => {
  for (const strictTokens of [true, false]) {
    expect(await harness({ strictTokens }).check(epop({ ntk: token(claims, { typ: 'JWT' }) }))).toBe(verdict)
  }
})
