import { createServer } from 'node:http'
import { authOf, createAuth as expressAuth } from '@epop/express'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { toAuthInfo, withAuthInfo } from '@epop/transports/mcp'
import { getRequestListener } from '@hono/node-server'
import { bodyParser } from '@koa/bodyparser'
import { toNodeHandler } from '@modelcontextprotocol/node'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'
import { EmptyResultSchema } from '@modelcontextprotocol/sdk/types.js'
import express from 'express'
import { Hono } from 'hono'
import Koa from 'koa'
import { serve } from './world.ts'

const apps = {
  Express(verifier, rule, open, parses) {
    const app = express().use(expressAuth(verifier).metadata())
    if (parses) app.use(express.json())
    app.all('/mcp', expressAuth(verifier).protect(rule), async (req, res) => {
      const transport = await open(StreamableHTTPServerTransport)
      await transport.handleRequest(withAuthInfo(req, authOf(req)), res, req.body)
    })
    return app.use((error, _req, res, _next) => res.status(error.status ?? 500).end(error.message))
  },
  Koa(verifier, rule, open, parses) {
    const app = new Koa().use((ctx, next) =>
      next().catch((error) => Object.assign(ctx, { status: error.status ?? 500, body: error.message })),
    )
    app.use(koaAuth(verifier).metadata())
    if (parses) app.use(bodyParser())
    app.use(koaAuth(verifier).protect(rule)).use(async (ctx) => {
      ctx.respond = false
      const transport = await open(StreamableHTTPServerTransport)
      await transport.handleRequest(withAuthInfo(ctx.req, ctx.state.auth), ctx.res, ctx.request.body)
    })
    return app.callback()
  },
  Hono(verifier, rule, open) {
    const app = new Hono()
      .use(honoAuth(verifier).metadata())
      .all('/mcp', honoAuth(verifier).protect(rule), async (c) => {
        const parsedBody = c.req.method === 'POST' ? await c.req.json() : undefined
        const transport = await open(WebStandardStreamableHTTPServerTransport)
        return transport.handleRequest(c.req.raw, { authInfo: toAuthInfo(c.get('auth')), parsedBody })
      })
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  },
}

/** The SDK's server behind a guard. `callers` has the `authInfo` of every tool call. `handler` is one of SDK 2. */
export async function startMcp(
  framework,
  verifier,
  rule,
  { parses = true, hasSession = false, handler } = {},
) {
  const callers = []
  let session
  async function open(Transport) {
    if (handler) {
      return {
        handleRequest: Transport === StreamableHTTPServerTransport ? toNodeHandler(handler) : handler.fetch,
      }
    }
    if (session) return session
    const server = new McpServer({ name: 'files', version: '1.0.0' })
    for (const name of ['read', 'write', 'unlisted']) {
      server.registerTool(name, {}, async ({ authInfo, sendRequest }) => {
        callers.push(authInfo)
        // Makes the client post a JSON-RPC response.
        if (hasSession) await sendRequest({ method: 'ping' }, EmptyResultSchema)
        return { content: [{ type: 'text', text: name }] }
      })
    }
    const transport = new Transport(hasSession ? { sessionIdGenerator: () => crypto.randomUUID() } : {})
    await server.connect(transport)
    if (hasSession) session = transport
    return transport
  }
  const { port, stop } = await serve(createServer(apps[framework](verifier, rule, open, parses)))
  const url = new URL(`http://127.0.0.1:${port}/mcp`)

  async function post(message, envelope, more = {}) {
    const headers = {
      accept: 'application/json, text/event-stream',
      'content-type': 'application/json',
      ...(envelope && { authorization: `EPOP ${envelope}` }),
      ...more,
    }
    const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(message) })
    return { status: response.status, headers: response.headers, text: await response.text() }
  }
  return { url, callers, post, stop }
}

export const toolCall = (name, id = 7) => ({ jsonrpc: '2.0', id, method: 'tools/call', params: { name } })
