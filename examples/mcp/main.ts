import {
  Client,
  InsufficientScopeError,
  SdkHttpError,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client'
import { createClient, generateKeyPair } from 'epop/client'
import { createTestIssuer } from 'epop/testing'
import { mcpFetch } from 'epop/transports/mcp'
import { listen } from './listen.ts'
import { createApp } from './server.ts'

const { server, url: publicUrl } = await listen()
const url = new URL('/mcp', publicUrl)

const issuer = await createTestIssuer({ audience: url.href })
const accessToken = await issuer.token({ scope: 'notes' })
server.on('request', createApp({ ...issuer.options, publicUrl }))

async function callTool(name: string, keyPair: CryptoKeyPair): Promise<string> {
  const fetch = mcpFetch(createClient({ keyPair, accessToken }), { url })
  const agent = new Client({ name: 'agent', version: '1.0.0' })
  try {
    await agent.connect(new StreamableHTTPClientTransport(url, { fetch }))
    return JSON.stringify((await agent.callTool({ name })).content)
  } catch (error) {
    if (error instanceof InsufficientScopeError) return 'refused with 403'
    if (error instanceof SdkHttpError) return `refused with ${error.status}`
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
