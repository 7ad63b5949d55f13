// The MCP SDK and express-jwt each give `req.auth` a type of their own, and express-jwt sets it.
import assert from 'node:assert/strict'
import { createHmac } from 'node:crypto'
import { authOf, createAuth } from '@epop/express'
import { createTestIssuer } from '@epop/testing'
import { mcpFetch, mcpRule, withAuthInfo } from '@epop/transports/mcp'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import '@modelcontextprotocol/sdk/server/auth/middleware/bearerAuth.js'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import express from 'express'
import { expressjwt, type Request as JwtRequest } from 'express-jwt'

const issuer = await createTestIssuer()
const auth = createAuth({ ...issuer.options, publicUrl: 'request' })
const app = express()

const unsigned = ['{"alg":"HS256"}', '{"sub":"cookie-user"}']
  .map((part) => Buffer.from(part).toString('base64url'))
  .join('.')
const cookie = `${unsigned}.${createHmac('sha256', 'secret').update(unsigned).digest('base64url')}`
const session = expressjwt({ secret: 'secret', algorithms: ['HS256'], getToken: () => cookie })
app.get('/both', auth.protect(), session, (req: JwtRequest, res: express.Response) => {
  // @ts-expect-error: the caller has a real type
  authOf(req)?.misspelt
  res.json([authOf(req)?.payload.sub, req.auth?.sub])
})

app.all('/mcp', express.json(), auth.protect(mcpRule({ res: 'urn:mcp:server:notes' })), async (req, res) => {
  // @ts-expect-error: here `req.auth` has the SDK's type
  req.auth?.payload
  const server = new McpServer({ name: 'notes', version: '1.0.0' })
  server.registerTool('whoami', {}, ({ authInfo }) => ({
    content: [{ type: 'text', text: `${authInfo?.extra?.sub}` }],
  }))
  const transport = new StreamableHTTPServerTransport()
  await server.connect(transport)
  await transport.handleRequest(withAuthInfo(req, authOf(req)), res, req.body)
})

const server = app.listen(0, '127.0.0.1', async () => {
  const address = server.address()
  assert(typeof address === 'object' && address)
  const origin = `http://127.0.0.1:${address.port}`
  const signer = await issuer.client()
  assert.deepEqual(await (await signer.fetch(`${origin}/both`)).json(), ['test-user', 'cookie-user'])

  const url = new URL('/mcp', origin)
  const client = new Client({ name: 'agent', version: '1.0.0' })
  const fetch = mcpFetch(signer, { url, res: 'urn:mcp:server:notes' })
  await client.connect(new StreamableHTTPClientTransport(url, { fetch }))
  const { content } = await client.callTool({ name: 'whoami' })
  assert.deepEqual(content, [{ type: 'text', text: 'test-user' }])
  process.exit()
})
