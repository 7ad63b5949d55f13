import type { VerifierOptions } from '@epop/core'
import { createAuth } from '@epop/express'
import { mcpRule, withAuthInfo } from '@epop/transports/mcp'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import express, { type Express } from 'express'

export const res = 'urn:mcp:server:notes'

function createTools(): McpServer {
  const server = new McpServer({ name: 'notes', version: '1.0.0' })
  server.registerTool('whoami', { description: 'Names the caller' }, ({ authInfo }) => ({
    content: [{ type: 'text', text: `${authInfo?.extra?.sub} through ${authInfo?.clientId}` }],
  }))
  server.registerTool('erase', { description: 'Stands for a tool that few may call' }, () => ({
    content: [{ type: 'text', text: 'erased' }],
  }))
  return server
}

/** `createApp({ issuer, audience, publicUrl }).listen(3000)` */
export function createApp(options: VerifierOptions): Express {
  const auth = createAuth(options)
  const guard = auth.protect(mcpRule({ res, scope: 'notes', tools: { whoami: [], erase: 'notes:erase' } }))
  const app = express()

  app.use(auth.metadata())

  app.post('/mcp', express.json(), guard, async (req, response) => {
    const server = createTools()
    const transport = new StreamableHTTPServerTransport()
    response.on('close', () => server.close())
    await server.connect(transport)
    await transport.handleRequest(withAuthInfo(req, req.auth), response, req.body)
  })

  // This server keeps no sessions, so it has no stream to GET and nothing to DELETE.
  app.all('/mcp', (_req, response) => {
    response.set('Allow', 'POST').sendStatus(405)
  })

  return app
}
