// As Nest's own projects are compiled: to CommonJS, with decorator metadata.
import assert from 'node:assert/strict'
import { type Auth, Caller, EpopModule, Protect } from '@epop/nestjs'
import { createTestIssuer } from '@epop/testing'
import { Controller, Get } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'

@Controller('orders')
class Orders {
  @Get()
  @Protect({ scope: 'orders:read' })
  list(@Caller() auth: Auth) {
    // @ts-expect-error: the caller has a real type
    auth.misspelt
    return auth.payload.sub
  }
}

async function main(): Promise<void> {
  const issuer = await createTestIssuer()
  const imports = [EpopModule.forRoot({ ...issuer.options, publicUrl: 'request' })]
  const app = await NestFactory.create({ module: class App {}, imports, controllers: [Orders] })
  await app.listen(0, '127.0.0.1')
  const url = `${await app.getUrl()}/orders`
  const headers = await issuer.headers('GET', url, { scope: 'orders:read' })
  assert.equal(await (await fetch(url, { headers })).text(), 'test-user')
  assert.equal((await fetch(url, { headers })).status, 401)
  process.exit()
}
main()
