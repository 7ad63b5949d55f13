// The SDK's own OAuth client, an unmodified oidc-provider, and the example's server.
import { request } from 'node:http'
import { pipeline } from 'node:stream'
import { createOAuthClient } from '@epop/client/oauth'
import { mcpFetch } from '@epop/transports/mcp'
import {
  Client,
  DpopSession,
  StreamableHTTPClientTransport,
  UnauthorizedError,
} from '@modelcontextprotocol/client'
import { Client as Client1 } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport as Transport1 } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createApp } from '../../../examples/mcp/server.ts'
import { browse, listen, REDIRECT, SECRET, startIssuer } from '../../oidc-provider/test/setup.ts'
import { eventually } from './support/world.ts'

const SCOPES = ['notes', 'notes:erase', 'billing']
const ME = { name: 'agent', version: '1.0.0' }
const textOf = ({ content }) => content[0].text

const issuer = await startIssuer({
  epop: false,
  config: {
    scopes: ['openid', 'offline_access', ...SCOPES],
    features: {
      dPoP: { nonceSecret: Buffer.alloc(32, 1), requireNonce: () => true },
      resourceIndicators: {
        getResourceServerInfo: () => ({ scope: SCOPES.join(' '), accessTokenFormat: 'jwt' }),
      },
    },
  },
})

/** The server behind a proxy that passes on only what is under `prefix`, and strips that. */
async function start(prefix, options = {}) {
  const [proxy, upstream] = [await listen(), await listen()]
  const events = []
  const paths = []
  proxy.server.on('request', (req, res) => {
    const { url, method, headers } = req
    paths.push(url)
    if (!url.startsWith(`${prefix}/`)) return res.writeHead(404).end()
    const forwarded = request(upstream.url + url.slice(prefix.length), { method, headers }, (reply) => {
      res.writeHead(reply.statusCode, reply.headers).flushHeaders()
      pipeline(reply, res, () => {})
    })
    req.pipe(forwarded.on('error', () => res.destroy()))
  })
  const app = createApp({
    issuer: issuer.url,
    publicUrl: proxy.url + prefix,
    nonce: { secret: Buffer.alloc(32, 2).toString('base64url') },
    resourceMetadata: { scopes_supported: SCOPES },
    onEvent: (event) => events.push(event),
    ...options,
  })
  upstream.server.on('request', app)
  const reasons = () => events.flatMap(({ reason }) => reason ?? [])
  return { url: new URL(`${proxy.url}${prefix}/mcp`), paths, events, reasons }
}

/** All that an application writes: storage, a DPoP session, and a way to open the browser. */
async function createAgent(url, clientOptions = {}) {
  const dpop = await DpopSession.create()
  const logins = []
  const authProvider = {
    redirectUrl: REDIRECT,
    clientMetadata: {
      redirect_uris: [REDIRECT],
      token_endpoint_auth_method: 'none',
      grant_types: ['authorization_code', 'refresh_token'],
    },
    dpop: () => dpop,
    redirectToAuthorization: (login) => void logins.push(login),
  }
  for (const name of ['clientInformation', 'tokens', 'codeVerifier', 'discoveryState']) {
    authProvider[name] = () => undefined
    authProvider[`save${name[0].toUpperCase()}${name.slice(1)}`] = (value) => {
      authProvider[name] = () => value
    }
  }
  authProvider.clientInformation = () => ({ client_id: 'spa', issuer: issuer.url })
  let transport
  const client = new Client(ME, clientOptions)
  onTestFinished(() => client.close())

  /** Expects `attempt` to send the user to the issuer, logs in there, and tries again. */
  async function afterLogin(attempt) {
    await expect(attempt()).rejects.toThrow(UnauthorizedError)
    await transport.finishAuth((await browse(logins.at(-1))).searchParams)
    return attempt()
  }
  await afterLogin(() => {
    transport = new StreamableHTTPClientTransport(url, { authProvider })
    return client.connect(transport)
  })
  const asked = (name) => logins.map((login) => login.searchParams.get(name))
  return { client, authProvider, dpop, afterLogin, asked }
}

const MODERN = { versionNegotiation: { mode: 'auto' } }

describe.each([
  ['at the root', ''],
  ['behind a proxy that strips a prefix', '/team/notes'],
])('%s', (_name, prefix) => {
  it.each([
    ['legacy', {}],
    ['modern', MODERN],
  ])(
    'the stock client of the %s era finds the issuer, logs in with DPoP, and steps up for a tool',
    async (era, options) => {
      const { url, paths, events, reasons } = await start(prefix)
      const { client, dpop, afterLogin, asked } = await createAgent(url, options)
      expect(client.getProtocolEra()).toBe(era)
      expect(textOf(await client.callTool({ name: 'whoami' }))).toBe('user-1 through spa')
      // The challenge led straight to the metadata, with no guess on the way.
      expect(new Set(paths)).toEqual(
        new Set([url.pathname, `${prefix}/.well-known/oauth-protected-resource/mcp`]),
      )
      expect(asked('resource')).toEqual([url.href])
      expect(asked('scope')).toEqual(['notes offline_access'])
      expect(reasons()).not.toContain('insufficient_scope')

      expect(textOf(await afterLogin(() => client.callTool({ name: 'erase' })))).toBe('erased')
      expect(new Set(asked('scope')[1].split(' '))).toEqual(
        new Set(['notes', 'notes:erase', 'offline_access']),
      )
      expect(new Set(reasons())).toEqual(new Set(['no_credential', 'insufficient_scope']))
      const accepted = events.filter(({ type }) => type === 'accepted')
      expect(new Set(accepted.map(({ scheme, jkt }) => `${scheme} ${jkt}`))).toEqual(
        new Set([`DPoP ${dpop.thumbprint}`]),
      )
    },
  )

  it('SDK 1 calls the same endpoint with EPOP, and a token for another resource does not', async () => {
    const { url, events, reasons } = await start(prefix, { cnonce: { required: true } })
    const oauth = await createOAuthClient({ issuer: issuer.url, clientId: 'web', clientSecret: SECRET })
    async function whoami(resource) {
      const session = await oauth.clientCredentials({ scope: 'notes', resource })
      const client = new Client1(ME)
      onTestFinished(() => client.close())
      await client.connect(new Transport1(url, { fetch: mcpFetch(session, { url }) }))
      return textOf(await client.callTool({ name: 'whoami' }))
    }
    expect(await whoami(url.href)).toBe('web through web')
    expect(events.at(-1)).toMatchObject({ type: 'accepted', scheme: 'EPOP' })
    await expect(whoami(url.origin)).rejects.toMatchObject({ code: 401 })
    expect(reasons().at(-1)).toBe('token_audience')
  })
})

it('the stock client takes a nonce from the first challenge, and a new one when that is old', async () => {
  let ahead = 0
  const { url, reasons } = await start('/team/notes', { now: () => Date.now() + ahead })
  const { client } = await createAgent(url, MODERN)
  expect(reasons()).toEqual(['no_credential'])
  ahead = 120_000
  expect(textOf(await client.callTool({ name: 'whoami' }))).toBe('user-1 through spa')
  expect(reasons()).toEqual(['no_credential', 'nonce_stale'])
})

it("refuses the stock client's token under another key, and as Bearer", async () => {
  const { url, reasons } = await start('', { nonce: undefined })
  const accessToken = (await createAgent(url)).authProvider.tokens().access_token
  const dpop = await (await DpopSession.create()).buildProof({ htm: 'GET', htu: url, accessToken })
  const statusWith = async (headers) => (await fetch(url, { headers })).status
  expect(await statusWith({ authorization: `DPoP ${accessToken}`, dpop })).toBe(401)
  expect(await statusWith({ authorization: `Bearer ${accessToken}` })).toBe(401)
  expect(reasons()).toEqual(expect.arrayContaining(['key_mismatch', 'scheme_not_accepted']))
})

it('ends a subscription with its token, and the stock client refreshes by itself', async () => {
  let frozen
  const { url, reasons } = await start('/team/notes', { now: () => frozen ?? Date.now() })
  const { client, authProvider, asked } = await createAgent(url, MODERN)
  const first = authProvider.tokens().access_token
  const expiry = JSON.parse(Buffer.from(first.split('.')[1], 'base64url')).exp * 1000
  // A token's times are whole seconds, and the next one must expire later.
  await eventually(() => expect(Date.now()).toBeGreaterThan(expiry - 599_000))

  frozen = expiry - 10
  const { closed } = await client.listen({ toolsListChanged: true })
  frozen = expiry
  expect(await closed).toBe('remote')
  expect(textOf(await client.callTool({ name: 'whoami' }))).toBe('user-1 through spa')
  expect(reasons()).toContain('token_expired')
  expect(authProvider.tokens().access_token).not.toBe(first)
  expect(asked('scope')).toHaveLength(1)
})
