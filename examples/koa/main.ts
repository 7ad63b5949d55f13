import { createApp } from './app.ts'

const url = 'http://127.0.0.1:3000'
// This is `npx epop dev-issuer`, which gives a token to anyone. Replace it before you deploy.
const issuer = 'http://127.0.0.1:9400'

createApp({ issuer, audience: url, publicUrl: url }).listen(3000, '127.0.0.1', () =>
  console.log(`API at ${url}`),
)
