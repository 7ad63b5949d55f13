// Run from the repository's root: npx tsx --tsconfig tsconfig.base.json examples/mcp/main.ts
import { createClient, generateKeyPair } from '@epop/client'
import { createTestIssuer } from '@epop/testing'
import { mcpFetch } from '@epop/transports/mcp'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import {
  StreamableHTTPClientTransport,
  StreamableHTTPError,
} from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { listen } from '../demo/listen.ts'
import { createApp, res } from './server.ts'

const issuer = await createTestIssuer()
const accessToken = await issuer.token({ scope: 'notes' })

const { server, url: publicUrl } = await listen()
server.on('request', createApp({ ...issuer.options, publicUrl }))
const url = new URL('/mcp', publicUrl)

async function callTool(name: string, keyPair: CryptoKeyPair): Promise<string> {
  const fetch = mcpFetch(createClient({ keyPair, accessToken }), { url, res })
  const agent = new Client({ name: 'agent', version: '1.0.0' })
  try {
    await agent.connect(new StreamableHTTPClientTransport(url, { fetch }))
    return JSON.stringify((await agent.callTool({ name })).content)
  } catch (error) {
    if (error instanceof StreamableHTTPError) return `refused with ${error.code}`
    throw error
  } finally {
    await agent.close()
  }
}

console.log('The agent calls whoami:', await callTool('whoami', issuer.keyPair))
console.log('The agent calls erase without its scope:', await callTool('erase', issuer.keyPair))
console.log('A thief with the token calls whoami:', await callTool('whoami', await generateKeyPair()))

server.close()
server.closeAllConnections()
