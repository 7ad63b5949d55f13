import type { Server } from 'node:http'
import { fileURLToPath } from 'node:url'
import cors from 'cors'
import { createAuth } from 'epop/express'
import express, { type Express } from 'express'
import { createIssuer, type Urls } from './issuer.ts'
import { listen } from './listen.ts'
import type { CheckPassword } from './users.ts'

/** Starts the page, the issuer and the API, each on an origin of its own. `script` is the page's bundle. */
export async function startServers(
  script: string,
  checkPassword: CheckPassword,
): Promise<{ url: string; servers: Server[] }> {
  const [page, issuer, api] = await Promise.all([listen(), listen(), listen()])
  const urls = { page: page.url, issuer: issuer.url, api: api.url }
  page.server.on('request', createSite(urls, script))
  issuer.server.on('request', createIssuer(urls, checkPassword))
  api.server.on('request', createApi(urls))
  return { url: page.url, servers: [page.server, issuer.server, api.server] }
}

function createSite({ issuer, api }: Urls, script: string): Express {
  const root = fileURLToPath(new URL('.', import.meta.url))
  return express()
    .get('/', (_req, res) => res.sendFile('index.html', { root }))
    .get('/style.css', (_req, res) => res.sendFile('style.css', { root }))
    .get('/app.js', (_req, res) => res.type('js').send(script))
    .get('/config.json', (_req, res) => res.json({ issuer, api }))
}

function createApi({ page, issuer, api }: Urls): Express {
  const auth = createAuth({ issuer, audience: api, publicUrl: api, strictTokens: true })
  const app = express()
  // CORS comes first, since a preflight carries no credential. The client corrects its clock by `Date`.
  app.use(cors({ origin: page, exposedHeaders: ['Date'] }))
  app.use(auth.metadata())
  app.get('/orders', auth.protect({ scope: 'orders:read' }), (req, res) => {
    res.json({ scheme: req.auth?.scheme, key: req.auth?.jkt })
  })
  return app
}
