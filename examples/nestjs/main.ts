import { NestFactory } from '@nestjs/core'
import { createModule } from './app.ts'

const url = 'http://127.0.0.1:3000'
// This is `npx epop dev-issuer`, which gives a token to anyone. Replace it before you deploy.
const issuer = 'http://127.0.0.1:9400'

const app = await NestFactory.create(createModule({ issuer, audience: url, publicUrl: url }))
await app.listen(3000, '127.0.0.1')
console.log(`API at ${url}`)
