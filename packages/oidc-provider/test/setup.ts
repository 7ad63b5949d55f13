import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createEnvelope, describeKey, generateKeyPair } from '@epop/client'
import { memoryReplayStore } from '@epop/core'
import { CODE_GRANT, EXCHANGE_GRANT, enableEpop, REFRESH_GRANT } from '@epop/oidc-provider'
import Provider, { errors } from 'oidc-provider'
import { afterAll } from 'vitest'

export const JWT_API = 'https://jwt.example.com'
export const OPAQUE_API = 'https://opaque.example.com'
export const REDIRECT = 'https://app.example.com/callback'
export const SCOPE = 'openid email offline_access orders:read orders:write'
export const VERIFIER = 'dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk'
const CHALLENGE = 'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM'
export const SECRET = 'a secret for tests'

const signingKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })
// Each provider warns of its in-memory adapter.
const { warn } = console
console.warn = (text, ...rest) => String(text).includes('in-memory adapter') || warn(text, ...rest)

const servers = []
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections()
})

export async function listen() {
  const server = createServer().listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return { server, url: `http://127.0.0.1:${server.address().port}` }
}

export async function newKey() {
  const keyPair = await generateKeyPair()
  return { ...keyPair, jkt: (await describeKey(keyPair)).jkt }
}

/** A memory store that shows what was claimed, and can be made to fail. */
export function watchedStore() {
  const inner = memoryReplayStore()
  const store = {
    claims: [],
    failsFor: undefined,
    claim(key, ttl, issuedAt) {
      if (store.failsFor?.test(key)) throw new Error('the store is down')
      store.claims.push({ key, ttl })
      return inner.claim(key, ttl, issuedAt)
    },
  }
  return store
}

export function configuration(hasEpop, { features, clients = [], ...rest } = {}) {
  const plain = ['authorization_code', 'refresh_token']
  const grant_types = hasEpop ? [...plain, CODE_GRANT, REFRESH_GRANT, EXCHANGE_GRANT] : plain
  const web = { client_secret: SECRET, redirect_uris: [REDIRECT], grant_types }
  return {
    jwks: { keys: [signingKey] },
    clients: [
      { ...web, client_id: 'web', grant_types: [...grant_types, 'client_credentials'] },
      { ...web, client_id: 'other' },
      { ...web, client_id: 'plain', grant_types: plain },
      { client_id: 'spa', token_endpoint_auth_method: 'none', redirect_uris: [REDIRECT], grant_types },
      { client_id: 'api', client_secret: SECRET, grant_types: [], response_types: [] },
      ...clients.map((client) => ({ ...web, ...client })),
    ],
    claims: { email: ['email'] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: `${sub}@example.com` }) }),
    ttl: {
      AccessToken: 600,
      ClientCredentials: 600,
      IdToken: 600,
      RefreshToken: 3600,
      Grant: 3600,
      Session: 3600,
      Interaction: 60,
      DeviceCode: 60,
    },
    clientBasedCORS: () => true,
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      introspection: { enabled: true, allowedPolicy: (_, client) => client.clientId === 'api' },
      revocation: { enabled: true, allowedPolicy: (_, client, token) => client.clientId === token.clientId },
      resourceIndicators: {
        getResourceServerInfo(_, resource) {
          if (resource !== JWT_API && resource !== OPAQUE_API) throw new errors.InvalidTarget()
          return {
            scope: 'orders:read orders:write',
            accessTokenFormat: resource === JWT_API ? 'jwt' : 'opaque',
          }
        },
      },
      ...features,
    },
    ...rest,
  }
}

/** Logs in as the `login_hint`, and consents to all that was asked. */
export async function approve(provider, req, res) {
  const { params } = await provider.interactionDetails(req, res)
  const accountId = params.login_hint ?? 'user-1'
  const grant = new provider.Grant({ accountId, clientId: params.client_id })
  grant.addOIDCScope(params.scope)
  for (const resource of [params.resource ?? []].flat()) grant.addResourceScope(resource, params.scope)
  await provider.interactionFinished(req, res, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  })
}

/** Plays the user's browser, and gives the URL that it is sent back to. */
export async function browse(start) {
  const cookies = new Map()
  let url = new URL(start)
  while (url.hostname === '127.0.0.1') {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { cookie: [...cookies.values()].join('; ') },
    })
    const text = await response.text()
    if (!response.headers.has('location')) throw new Error(`the log-in stopped: ${text}`)
    for (const cookie of response.headers.getSetCookie())
      cookies.set(cookie.split('=')[0], cookie.split(';')[0])
    url = new URL(response.headers.get('location'), url)
  }
  return url
}

function toForm(fields) {
  const entries = Object.entries(fields).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, one]),
  )
  return new URLSearchParams(entries)
}

/** A real provider, with EPOP unless `epop` is false, and the requests that tests make of it by hand. */
export async function startIssuer({ epop = {}, config, issuer, before } = {}) {
  const { server, url } = await listen()
  const id = issuer ?? url
  const provider = new Provider(id, configuration(epop !== false, config))
  const store = watchedStore()
  const details = []
  for (const route of ['grant', 'pushed_authorization_request', 'revocation', 'userinfo']) {
    provider.on(`${route}.error`, (_, error) => details.push(error.error_detail))
  }
  provider.on('server_error', (_, error) => details.push(error.stack))
  before?.(provider)
  if (epop) enableEpop(provider, { replay: store, ...epop })
  const callback = provider.callback()
  server.on('request', (req, res) =>
    req.url.startsWith('/interaction/') ? approve(provider, req, res) : callback(req, res),
  )

  async function post(path, { client = 'web', secret = SECRET, headers, ...fields }) {
    const basic = client !== 'spa' &&
      secret && {
        authorization: `Basic ${btoa(`${client}:${encodeURIComponent(secret)}`)}`,
      }
    const body = toForm({ client_id: client, ...fields })
    const response = await fetch(url + path, { method: 'POST', headers: { ...basic, ...headers }, body })
    const text = await response.text()
    const json = text.startsWith('{') ? JSON.parse(text) : {}
    return { status: response.status, headers: response.headers, text, ...json }
  }
  const envelope = (keyPair, accessToken, { path = '/token', method = 'POST', ...rest } = {}) =>
    createEnvelope({ keyPair, accessToken, rctx: { res: id + path, method }, ...rest })
  const request = (fields) => ({
    ...{ response_type: 'code', redirect_uri: REDIRECT, scope: SCOPE, prompt: 'consent' },
    ...{ code_challenge: CHALLENGE, code_challenge_method: 'S256', ...fields },
  })
  const codeFrom = async (query) => (await browse(`${url}/auth?${toForm(query)}`)).searchParams.get('code')

  const self = {
    ...{ url, provider, store, post, envelope, request, codeFrom },
    /** Why the latest request was refused, as the provider's error event tells it. */
    reason: () => details.at(-1)?.split(';')[0],
    code: ({ client = 'web', ...fields } = {}) => codeFrom(request({ client_id: client, ...fields })),
    redeem: async (key, code, fields) =>
      post('/token', {
        ...{ grant_type: CODE_GRANT, code, code_verifier: VERIFIER, redirect_uri: REDIRECT },
        ...{ epop: await envelope(key, undefined, { jkt: key.jkt }), ...fields },
      }),
    async login({ client, resource, ...fields } = {}) {
      const key = await newKey()
      const code = await self.code({ client, resource, ...fields })
      return { key, ...(await self.redeem(key, code, { client, resource: [resource].flat()[0] })) }
    },
    async plainLogin({ client, resource, headers } = {}) {
      const code = await self.code({ client, resource })
      return post('/token', {
        client,
        resource,
        headers,
        grant_type: 'authorization_code',
        code,
        code_verifier: VERIFIER,
      })
    },
    chain: async (oldKey, nextKey, token, inner, outer) =>
      createEnvelope({
        keyPair: nextKey,
        accessToken: await envelope(oldKey, token, { jkt: nextKey.jkt, ...inner }),
        ...outer,
      }),
    refreshWith: (epop, fields) => post('/token', { grant_type: REFRESH_GRANT, epop, ...fields }),
    refresh: async (key, token, fields) => self.refreshWith(await envelope(key, token), fields),
    rotate: async (oldKey, nextKey, token, fields) =>
      self.refreshWith(await self.chain(oldKey, nextKey, token), fields),
    introspect: (token, token_type_hint) =>
      post('/token/introspection', { client: 'api', token, token_type_hint }),
    revoke: async (key, token, fields) =>
      post('/token/revocation', {
        ...{
          token: await envelope(key, token, { path: '/token/revocation' }),
          token_type_hint: 'epop_token',
        },
        ...fields,
      }),
    metadata: async (name = 'openid-configuration') => (await fetch(`${url}/.well-known/${name}`)).json(),
  }
  return self
}

/** The same envelope with a signature that is well formed and wrong. */
export function forged(envelope) {
  return `${envelope.slice(0, envelope.lastIndexOf('.'))}.${Buffer.alloc(64, 1).toString('base64url')}`
}

export const INVALID_GRANT = {
  status: 400,
  text: '{"error":"invalid_grant","error_description":"grant request is invalid"}',
}
export const INVALID_REQUEST = { status: 400, error: 'invalid_request' }
