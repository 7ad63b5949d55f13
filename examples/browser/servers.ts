import type { Server } from 'node:http'
import { fileURLToPath } from 'node:url'
import { createAuth } from '@epop/express'
import cors from 'cors'
import { build } from 'esbuild'
import express, { type Express } from 'express'
import { AUDIENCE, startIssuer } from '../demo/issuer.ts'
import { listen } from '../demo/listen.ts'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** Starts the page, the issuer and the API, each on an origin of its own. */
export async function startServers(): Promise<{ url: string; servers: Server[] }> {
  const [page, api, script] = await Promise.all([listen(), listen(), bundle()])
  const issuer = await startIssuer(`${page.url}/`)
  api.server.on('request', createApi(issuer.url, api.url, page.url))

  const site = express()
  site.get('/', (_req, res) => res.sendFile('index.html', { root: path('.') }))
  site.get('/style.css', (_req, res) => res.sendFile('style.css', { root: path('.') }))
  site.get('/app.js', (_req, res) => res.type('js').send(script))
  site.get('/config.json', (_req, res) => res.json({ issuer: issuer.url, api: api.url, resource: AUDIENCE }))
  page.server.on('request', site)
  return { url: page.url, servers: [page.server, api.server, issuer.server] }
}

function createApi(issuer: string, publicUrl: string, pageOrigin: string): Express {
  const auth = createAuth({ issuer, audience: AUDIENCE, publicUrl, strictTokens: true })
  const app = express()
  // First, since a preflight carries no credential. The client corrects its clock by `Date`.
  app.use(cors({ origin: pageOrigin, exposedHeaders: ['Date'] }))
  app.use(auth.metadata())
  app.get('/orders', auth.protect({ scope: 'orders:read' }), (req, res) => {
    res.json({ scheme: req.auth?.scheme, key: req.auth?.jkt })
  })
  return app
}

async function bundle(): Promise<string | undefined> {
  const { outputFiles } = await build({
    entryPoints: [path('app.ts')],
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [
      {
        // Needed only here, where @epop/core comes from source. The published package picks WebCrypto itself.
        name: 'web-crypto',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^#crypto$/ }, () => ({
            path: path('../../packages/core/src/crypto/web.ts'),
          })),
      },
    ],
    tsconfig: path('../../tsconfig.base.json'),
  })
  return outputFiles[0]?.text
}
