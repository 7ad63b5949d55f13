// The example's server compiles beside the SDK's Express helper, which gives `req.auth` a type of its own.
import { createMcpExpressApp } from '@modelcontextprotocol/express'
import type { AuthInfo } from '@modelcontextprotocol/server'
import type { Request } from 'express'
import { createApp } from '../../../../examples/mcp/server.ts'

createMcpExpressApp().use(
  createApp({ issuer: 'https://login.example.com', publicUrl: 'https://example.com' }),
)

export const isTheHelpers = (req: Request): AuthInfo | undefined => req.auth
