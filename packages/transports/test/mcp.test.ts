import { inspect } from 'node:util'
import { createClient } from '@epop/client'
import { mcpFetch, mcpRule, toAuthInfo } from '@epop/transports/mcp'
import { Client as Client2, StreamableHTTPClientTransport as Transport2 } from '@modelcontextprotocol/client'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { startMcp, toolCall } from './support/mcp.ts'
import { createWorld, envelopeFor, eventually, issuer, signer } from './support/world.ts'

const res = 'urn:mcp:server:filesystem'
const call = { res, method: 'tools/call', id: '7' }

describe.each(['Express', 'Koa', 'Hono'])('on %s', (framework) => {
  async function start(rule = {}, options = {}) {
    const world = createWorld()
    const server = await startMcp(framework, world.verifier, mcpRule({ res, ...rule }), options)
    onTestFinished(server.stop)
    return { ...server, world }
  }

  it("signs and binds every kind of message in a session of the SDK's client", async () => {
    const seen = []
    const authorize = ({ proof }) => seen.push(proof.rctx) > 0
    const { url, callers, world } = await start({ authorize }, { hasSession: true })
    const credentials = await signer('files')
    const fetch = mcpFetch(createClient(credentials), { url, res })
    const transport = new StreamableHTTPClientTransport(url, { fetch })
    const client = new Client({ name: 'agent', version: '1.0.0' })
    await client.connect(transport)
    expect(await client.callTool({ name: 'read' })).toEqual({ content: [{ type: 'text', text: 'read' }] })
    await eventually(() => expect(seen).toContainEqual({ res, method: 'GET' }))
    await transport.terminateSession()
    await client.close()

    expect(seen).toEqual(
      expect.arrayContaining([
        { res, method: 'initialize', id: '0' },
        { res, method: 'notifications/initialized' },
        { res, method: 'tools/call', id: '1' },
        { res, method: 'POST', id: '0' },
        { res, method: 'DELETE' },
      ]),
    )
    expect(world.events.filter(({ reason }) => reason && reason !== 'no_credential')).toEqual([])
    expect(callers).toMatchObject([
      { clientId: 'test-client', scopes: ['files'], extra: { sub: 'test-user' } },
    ])
    expect(callers[0].token).toBe(credentials.accessToken)
    expect(inspect(callers) + JSON.stringify(callers)).not.toContain(credentials.accessToken)
  })

  it('serves SDK 2 as a resource of its own, with its metadata and audience', async () => {
    const resource = 'https://files.example.com/mcp'
    const handler = createMcpHandler(() => {
      const server = new McpServer({ name: 'files', version: '1.0.0' })
      server.registerTool('read', {}, ({ http }) => ({
        content: [{ type: 'text', text: http.authInfo.extra.sub }],
      }))
      return server
    })
    const { url, post, world } = await start({ resource, scope: 'use', tools: { read: 'more' } }, { handler })
    const fetch = mcpFetch(createClient(await signer('use more', { aud: resource })), { url, res })
    const client = new Client2({ name: 'agent', version: '1.0.0' }, { versionNegotiation: { mode: 'auto' } })
    onTestFinished(() => client.close())
    await client.connect(new Transport2(url, { fetch }))
    expect((await client.callTool({ name: 'read' })).content).toEqual([{ type: 'text', text: 'test-user' }])

    await post(toolCall('read'), await envelopeFor(call, await signer('use more')))
    expect(world.lastReason()).toBe('token_audience')
    expect((await post(toolCall('read'))).headers.get('www-authenticate')).toContain('scope="use"')
    const metadata = await globalThis.fetch(new URL('/.well-known/oauth-protected-resource/mcp', url))
    expect(await metadata.json()).toMatchObject({ resource, scopes_supported: ['use'] })
  })

  it('holds the envelope to the id of the message', async () => {
    const { post, world } = await start()
    const notification = { jsonrpc: '2.0', method: 'notifications/initialized' }
    for (const [message, rctx, reason] of [
      [toolCall('read', 8), call, 'id_mismatch'],
      [toolCall('read'), { ...call, id: undefined }, 'rctx_missing'],
      [notification, { ...call, method: notification.method }, 'id_mismatch'],
      [toolCall('read'), { ...call, method: 'POST' }, 'method_mismatch'],
    ]) {
      expect([(await post(message, await envelopeFor(rctx))).status, world.lastReason()]).toEqual([
        401,
        reason,
      ])
    }
    expect((await post(toolCall('read', 'req_1'), await envelopeFor({ ...call, id: 'req_1' }))).status).toBe(
      200,
    )
  })

  it('refuses a batch, and whatever else is not one JSON-RPC message', async () => {
    const { post, world, callers } = await start()
    for (const [message, headers] of [
      [[toolCall('read')]],
      [{}],
      [{ ...toolCall('read'), method: ['tools/call'] }],
      [toolCall('read', null)],
      [toolCall(['read'])],
      ...(framework === 'Hono' ? [] : [[toolCall('read'), { 'content-type': 'text/plain' }]]),
    ]) {
      const { status } = await post(message, await envelopeFor({ res, method: 'POST' }), headers)
      expect([status, world.lastReason()]).toEqual([401, 'rule_value_missing'])
    }
    expect(callers).toEqual([])
  })

  it('demands the scopes of each tool, and refuses a tool that is not listed', async () => {
    const { post, callers } = await start({ scope: 'use', tools: { read: [], write: 'files:write' } })
    const send = async (tool, scope) => post(toolCall(tool), await envelopeFor(call, await signer(scope)))
    const refused = await send('write', 'use')
    expect(refused.status).toBe(403)
    expect(refused.headers.get('www-authenticate')).toContain('scope="use files:write"')
    for (const tool of ['write', 'read']) expect((await send(tool, 'files:write')).status).toBe(403)
    for (const tool of ['unlisted', 'constructor'])
      expect((await send(tool, 'use files:write')).status).toBe(403)
    expect(callers).toEqual([])
    expect((await send('read', 'use')).status).toBe(200)
    expect((await send('write', 'use files:write')).status).toBe(200)
  })

  it("applies the application's own check", async () => {
    const { post } = await start({ authorize: () => false })
    expect((await post(toolCall('read'), await envelopeFor(call))).status).toBe(403)
  })

  it('lets DPoP in only if the rule names it', async () => {
    for (const [rule, status] of [
      [{}, 401],
      [{ schemes: ['EPOP', 'DPoP'] }, 200],
    ]) {
      const { post, url } = await start(rule)
      const headers = await issuer.headers('POST', url.href, { scheme: 'DPoP' })
      expect((await post(toolCall('read'), undefined, headers)).status).toBe(status)
    }
  })

  if (framework !== 'Hono') {
    it('says so when no body parser ran', async () => {
      const { post } = await start({}, { parses: false })
      const { status, text } = await post(toolCall('read'), await envelopeFor(call))
      expect([status, text]).toEqual([500, expect.stringContaining('mcpRule needs the parsed body')])
    })
  }
})

it('reads a Fetch Request and leaves its body unread; a missing client id becomes empty', async () => {
  const envelope = await envelopeFor(call, await signer('use', { client_id: undefined }))
  const init = {
    method: 'POST',
    headers: { authorization: `EPOP ${envelope}` },
    body: JSON.stringify(toolCall('read')),
  }
  const request = new Request('https://mcp.example.com/', init)
  const { auth } = await createWorld().verifier.verifyRequest(request, mcpRule({ res }))
  expect(toAuthInfo(auth).clientId).toBe('')
  expect(await request.json()).toEqual(toolCall('read'))
})

it('mcpFetch sends nothing to another origin, and no batch', async () => {
  const client = { fetch: vi.fn() }
  const url = 'https://mcp.example.com/mcp'
  const fetch = mcpFetch(client, { url, res })
  await expect(fetch('https://login.example.com/')).rejects.toThrow('signs for https://mcp.example.com only')
  for (const body of [JSON.stringify([toolCall('read')]), '{', undefined]) {
    await expect(fetch(url, { method: 'POST', body })).rejects.toThrow('one JSON-RPC message')
  }
  expect(client.fetch).not.toHaveBeenCalled()
})

it('toAuthInfo says so when no guard ran', () => {
  expect(() => toAuthInfo(undefined)).toThrow('mount auth.protect')
})
