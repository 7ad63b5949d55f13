import { serve } from '@hono/node-server'
import { createApp } from './app.ts'

const url = 'http://127.0.0.1:3000'
// This is `npx epop dev-issuer`, which gives a token to anyone. Replace it before you deploy.
const issuer = 'http://127.0.0.1:9400'

const app = createApp({ issuer, audience: url, publicUrl: url })
serve({ fetch: app.fetch, port: 3000, hostname: '127.0.0.1' }, () => console.log(`API at ${url}`))
