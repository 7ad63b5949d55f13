import { createAuth } from '@epop/express'
import express from 'express'
import { afterAll, expect, test } from 'vitest'
import { browse, JWT_API, REDIRECT, SCOPE, startIssuer } from '../../../packages/oidc-provider/test/setup.ts'
import { listen, textOf } from '../../support/http.ts'
import { AbortController, epop, Request } from './runtime.ts'

const issuer = await startIssuer()
const site = await listen()
afterAll(site.close)
const auth = createAuth({
  issuer: issuer.url,
  audience: JWT_API,
  publicUrl: site.url,
  strictTokens: true,
  // An envelope passes only if the client has read the API's metadata.
  cnonce: { required: true },
  nonce: { secret: 'n'.repeat(32) },
})
site.handler = express().use(auth.metadata(), auth.protect(), async (req, res) =>
  res.json({ scheme: req.auth.scheme, body: await textOf(req) }),
)

test.each(['EPOP', 'DPoP'])(
  'an %s session logs in, sends a Request, refreshes and logs out',
  async (flow) => {
    const oauth = await epop.createOAuthClient({ issuer: issuer.url, clientId: 'spa', flow, scheme: flow })
    const { url, pending } = await oauth.startLogin({
      redirectUri: REDIRECT,
      scope: SCOPE,
      resource: JWT_API,
    })
    const session = await oauth.finishLogin(String(await browse(url)), pending)
    await session.refresh()
    const response = await session.fetch(new Request(site.url, { method: 'PUT', body: 'data' }))
    expect(await response.json()).toEqual({ scheme: flow, body: 'data' })
    await session.revoke()
  },
)

test.each(['before', 'during'])('a signal without a reason aborts %s the call', async (when) => {
  const controller = new AbortController()
  if (when === 'before') controller.abort()
  const accessToken = () => new Promise(() => controller.abort())
  const client = epop.createClient({ keyPair: await epop.generateKeyPair(), accessToken })
  await expect(client.fetch(site.url, { signal: controller.signal })).rejects.toMatchObject({
    name: 'AbortError',
  })
})
