// The apps of routing.ts for Nest. They have their own file so that a suite can bundle them with its own Nest.
import { EpopModule, Protect } from '@epop/nestjs'
import { Controller, Get, Module, Req } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'

const builder = (Adapter, wildcard) => async (routes, rule, options) => {
  class Routes {}
  for (const route of [...routes, wildcard]) {
    const descriptor = { value: ({ params, query }) => ({ route, params, query }), configurable: true }
    Req()(Routes.prototype, route, 0)
    const decorated = Reflect.decorate(
      [Get(route), Protect(rule)].slice(0, options ? 2 : 1),
      Routes.prototype,
      route,
      descriptor,
    )
    Object.defineProperty(Routes.prototype, route, decorated)
  }
  const imports = options ? [EpopModule.forRoot(options)] : []
  const controllers = [Reflect.decorate([Controller()], Routes)]
  const root = Reflect.decorate([Module({ imports, controllers })], class {})
  const app = await NestFactory.create(root, new Adapter(), { logger: false, abortOnError: false })
  await app.init()
  const instance = app.getHttpAdapter().getInstance()
  await instance.ready?.()
  return instance.routing ?? instance
}

export const nestOnExpress = builder(ExpressAdapter, '/*rest')
export const nestOnFastify = builder(FastifyAdapter, '/*')
