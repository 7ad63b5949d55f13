// Provider settings that differ from those of the other tests.
import { EXCHANGE_GRANT } from '@epop/oidc-provider'
import { expect, test } from 'vitest'
import { JWT_API, startIssuer } from './setup.ts'

const type = 'urn:ietf:params:oauth:token-type:epop_access_token'

test('works with the optional features off', async () => {
  const off = { enabled: false }
  const names = [
    'introspection',
    'revocation',
    'userinfo',
    'resourceIndicators',
    'pushedAuthorizationRequests',
  ]
  const issuer = await startIssuer({
    config: { features: Object.fromEntries(names.map((name) => [name, off])) },
  })
  const { key, access_token, refresh_token } = await issuer.login()
  const exchange = async (fields) =>
    issuer.post('/token', {
      ...{ grant_type: EXCHANGE_GRANT, subject_token: access_token, subject_token_type: type },
      ...{ actor_token: await issuer.envelope(key, access_token), actor_token_type: type, ...fields },
    })
  expect((await issuer.refresh(key, refresh_token)).status).toBe(200)
  expect((await exchange()).status).toBe(200)
  expect((await exchange({ resource: JWT_API })).error).toBe('invalid_target')
})

test('issues a token that has no scope', async () => {
  const issuer = await startIssuer()
  expect(await issuer.login({ resource: JWT_API, scope: 'openid' })).toMatchObject({
    status: 200,
    token_type: 'EPOP',
  })
})
