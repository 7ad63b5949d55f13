// Provider settings that differ from those of the other tests.
import { createOAuthClient } from '@epop/client/oauth'
import { EXCHANGE_GRANT, enableEpop } from '@epop/oidc-provider'
import express from 'express'
import Provider from 'oidc-provider'
import { expect, test } from 'vitest'
import {
  approve,
  browse,
  configuration,
  JWT_API,
  listen,
  newKey,
  REDIRECT,
  SCOPE,
  SECRET,
  startIssuer,
} from './setup.ts'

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

test('works mounted in Express, behind its body parser and with routes of its own', async () => {
  const { server, url } = await listen()
  const issuer = `${url}/oidc`
  const routes = { token: '/t', userinfo: '/u', revocation: '/r', pushed_authorization_request: '/p' }
  const provider = new Provider(issuer, configuration(true, { routes }))
  enableEpop(provider, { posture: 'required' })
  const app = express().use(express.urlencoded())
  app.get(/\/interaction\//, (req, res) => approve(provider, req, res))
  server.on('request', app.use('/oidc', provider.callback()))

  const oauth = await createOAuthClient({ issuer, clientId: 'web', clientSecret: SECRET })
  const keyPair = await newKey()
  const login = await oauth.startLogin({ redirectUri: REDIRECT, scope: SCOPE, keyPair })
  const session = await oauth.finishLogin(await browse(login.url), login.pending, keyPair)
  await session.rotateKey()
  expect((await session.userInfo()).sub).toBe('user-1')
  const last = session.state()
  await session.revoke()
  await expect(oauth.resume(last).refresh()).rejects.toMatchObject({ error: 'invalid_grant' })
})
