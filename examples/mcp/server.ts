import { addAbortSignal } from 'node:stream'
import { toNodeHandler } from '@modelcontextprotocol/node'
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server'
import { expirySignal, type VerifierOptions } from 'epop'
import { authOf, createAuth } from 'epop/express'
import { mcpRule, withAuthInfo } from 'epop/transports/mcp'
import express, { type Express } from 'express'

function createTools(): McpServer {
  const server = new McpServer({ name: 'notes', version: '1.0.0' })
  server.registerTool('whoami', { description: 'Names the caller' }, ({ http }) => ({
    content: [{ type: 'text', text: `${http?.authInfo?.extra?.sub} through ${http?.authInfo?.clientId}` }],
  }))
  server.registerTool('erase', { description: 'Stands for a tool that few may call' }, () => ({
    content: [{ type: 'text', text: 'erased' }],
  }))
  return server
}

/** Serves `${publicUrl}/mcp`, for tokens with that `aud`. */
export function createApp(options: Omit<VerifierOptions, 'audience'> & { publicUrl: string }): Express {
  const resource = `${options.publicUrl}/mcp`
  const auth = createAuth({ ...options, audience: resource, strictTokens: true })
  const rule = mcpRule({
    resource,
    schemes: ['DPoP', 'EPOP'],
    scope: 'notes',
    tools: { whoami: [], erase: 'notes:erase' },
  })
  const serve = toNodeHandler(createMcpHandler(createTools))
  const app = express()

  app.use(auth.metadata())

  app.all('/mcp', express.json(), auth.protect(rule), (req, res) => {
    const request = withAuthInfo(req, authOf(req))
    // These two stay open for notifications, and would outlive the token.
    if (req.method === 'GET' || req.body?.method === 'subscriptions/listen') {
      const closed = new AbortController()
      res.on('close', () => closed.abort())
      addAbortSignal(expirySignal(request.auth, { signal: closed.signal, now: options.now }), res)
    }
    return serve(request, res, req.body)
  })

  return app
}
