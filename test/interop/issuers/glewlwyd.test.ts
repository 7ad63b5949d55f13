import { createClient, generateKeyPair } from '@epop/client'
import { createOAuthClient } from '@epop/client/oauth'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { API } from '../../support/signer.ts'
import { NONCES, startApi } from '../api.ts'
import { startGlewlwyd } from './glewlwyd.ts'

let server
beforeAll(async () => {
  server = await startGlewlwyd()
})
afterAll(() => server?.close())

async function machine(issuer, scheme?) {
  const oauth = await createOAuthClient({ issuer, ...server.client, scheme })
  return oauth.clientCredentials({ scope: 'orders:read', resource: API })
}

describe.each(NONCES)("Glewlwyd's tokens, %s at both servers", (_name, nonces) => {
  test.each(['EPOP', 'DPoP'])('pass under %s, within their scope', async (scheme) => {
    const issuer = nonces.nonce ? server.withNonces : server.issuer
    const api = await startApi({ issuer, rfc9068: true, ...nonces }, { '/write': { scope: 'orders:write' } })
    const session = await machine(issuer, scheme)
    expect(await (await session.fetch(api.orders)).json()).toMatchObject({
      clientId: 'machine',
      scopes: ['orders:read'],
    })
    const challenged = nonces.nonce && scheme === 'DPoP' ? ['nonce_missing'] : []
    expect(api.outcomes()).toEqual([...challenged, scheme])
    expect((await session.fetch(`${api.url}/write`)).status).toBe(403)
  })
})

test("Glewlwyd's tokens are worthless without their key, and from its other issuer", async () => {
  const api = await startApi({ issuer: server.issuer, schemes: ['EPOP', 'DPoP', 'Bearer'] })
  const { accessToken } = (await machine(server.issuer)).state()
  await createClient({ keyPair: await generateKeyPair(), accessToken }).fetch(api.orders)
  await fetch(api.orders, { headers: { authorization: `Bearer ${accessToken}` } })
  await (await machine(server.withNonces)).fetch(api.orders)
  expect([...new Set(api.outcomes())]).toEqual(['key_mismatch', 'bound_token_as_bearer', 'token_issuer'])
})
