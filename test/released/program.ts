// An issuer, an API, a relay and a client, as a user of release 0.1.0 wrote them. It must go on compiling and
// working as it stands, so never bring it up to date.
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createOAuthClient, type OAuthClient } from '@epop/client/oauth'
import { createVerifier, type Reason, type VerifierOptions } from '@epop/core'
import { createAuth } from '@epop/express'
import { createMoqtAuthorizer } from '@epop/moqt'
import { CODE_GRANT, EXCHANGE_GRANT, enableEpop, REFRESH_GRANT } from '@epop/oidc-provider'
import { redisReplayStore } from '@epop/redis'
import express from 'express'
import type { Redis } from 'ioredis'
import type { JWK } from 'jose'
import Provider, { type Adapter, type AdapterPayload } from 'oidc-provider'

export const ISSUER = 'https://login.example.com'
export const API = 'https://api.example.com'
export const OPAQUE_API = 'https://opaque.example.com'
export const RELAY_KEY = { kty: 'oct', alg: 'HS256', kid: 'relay', k: 'A'.repeat(43) }
export const LOGIN = {
  redirectUri: 'https://app.example.com/callback',
  scope: 'openid offline_access orders:read',
  parameters: { prompt: 'consent' },
}
const SECRET = 'a secret for tests'

type Records = Record<string, AdapterPayload>

/** The issuer's database: JSON by model and id. */
function tableOf(records: Records, model: string): Adapter {
  const where = (field: 'uid' | 'grantId', value: string) =>
    Object.entries(records).filter(([key, record]) => key.startsWith(`${model}:`) && record[field] === value)
  return {
    async upsert(id, record) {
      records[`${model}:${id}`] = JSON.parse(JSON.stringify(record))
    },
    find: async (id) => structuredClone(records[`${model}:${id}`]),
    findByUid: async (uid) => structuredClone(where('uid', uid)[0]?.[1]),
    findByUserCode: async () => undefined,
    consume: async (id) =>
      void Object.assign(records[`${model}:${id}`] ?? {}, { consumed: Date.now() / 1000 }),
    destroy: async (id) => void delete records[`${model}:${id}`],
    async revokeByGrantId(grantId) {
      for (const [key] of where('grantId', grantId)) delete records[key]
    },
  }
}

function createProvider(signingKey: JWK, records: Records): Provider {
  const provider = new Provider(ISSUER, {
    adapter: (model: string) => tableOf(records, model),
    jwks: { keys: [signingKey] },
    clients: [
      {
        client_id: 'web',
        client_secret: SECRET,
        redirect_uris: [LOGIN.redirectUri],
        grant_types: ['authorization_code', 'refresh_token', CODE_GRANT, REFRESH_GRANT, EXCHANGE_GRANT],
        id_token_signed_response_alg: 'ES256',
      },
    ],
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
    ttl: { AccessToken: 600, IdToken: 600, RefreshToken: 3600, Grant: 3600, Session: 3600, Interaction: 60 },
    features: {
      devInteractions: { enabled: false },
      introspection: { enabled: true, allowedPolicy: () => true },
      revocation: { enabled: true, allowedPolicy: () => true },
      resourceIndicators: {
        getResourceServerInfo: (_context, resource) => ({
          scope: 'orders:read',
          accessTokenFormat: resource === API ? 'jwt' : 'opaque',
          jwt: { sign: { alg: 'ES256' } },
        }),
      },
    },
  })
  provider.proxy = true
  return provider
}

async function approve(provider: Provider, req: IncomingMessage, res: ServerResponse): Promise<void> {
  const { params } = await provider.interactionDetails(req, res)
  const grant = new provider.Grant({ accountId: 'ada', clientId: 'web' })
  grant.addOIDCScope(LOGIN.scope)
  grant.addResourceScope(String(params.resource), LOGIN.scope)
  const result = { login: { accountId: 'ada' }, consent: { grantId: await grant.save() } }
  await provider.interactionFinished(req, res, result)
}

/** Serves it all on one loopback port. `send` stands in for DNS and TLS, so that no stored URL holds a port. */
export async function start(signingKey: JWK, records: Records, redis: Redis) {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const local = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  function send(url: string | URL, init: RequestInit = {}): Promise<Response> {
    const { host, pathname, search } = new URL(url)
    const headers = new Headers(init.headers)
    headers.set('x-forwarded-host', host)
    headers.set('x-forwarded-proto', 'https')
    return fetch(local + pathname + search, { ...init, headers, redirect: 'manual' })
  }

  const replay = redisReplayStore(redis, { timeout: 10_000 })
  const provider = createProvider(signingKey, records)
  enableEpop(provider, { replay })

  const refusals: Reason[] = []
  const { d: _secret, ...publicKey } = signingKey
  const options: VerifierOptions = {
    ...{ issuer: ISSUER, audience: API, publicUrl: API, jwks: { keys: [publicKey] }, replay },
    onEvent: (event) => event.type === 'refused' && refusals.push(event.reason),
  }
  const auth = createAuth(options)
  const withNonce = createAuth(createVerifier({ ...options, schemes: ['DPoP'], nonce: { secret: SECRET } }))
  const whoAmI: express.RequestHandler = (req, res) => {
    res.json({ user: req.auth?.payload.sub, scheme: req.auth?.scheme, jkt: req.auth?.jkt })
  }
  const app = express()
    .use(auth.metadata())
    .get('/orders', auth.protect({ scope: 'orders:read' }), whoAmI)
    .get('/nonce', withNonce.protect(), whoAmI)
    .get('/interaction/:id', (req, res) => approve(provider, req, res))
    .use(provider.callback())
  server.on('request', app)

  const client = (flow: 'EPOP' | 'DPoP'): Promise<OAuthClient> =>
    createOAuthClient({ issuer: ISSUER, clientId: 'web', clientSecret: SECRET, flow, fetch: send })
  return {
    send,
    refusals,
    oauth: { EPOP: await client('EPOP'), DPoP: await client('DPoP') },
    relay: createMoqtAuthorizer({ keys: [RELAY_KEY], requireProof: false, replay }),
    async introspect(token: string): Promise<unknown> {
      const headers = { authorization: `Basic ${btoa(`web:${encodeURIComponent(SECRET)}`)}` }
      const body = new URLSearchParams({ token })
      return (await send(`${ISSUER}/token/introspection`, { method: 'POST', headers, body })).json()
    },
    stop: () => void server.close().closeAllConnections(),
  }
}
