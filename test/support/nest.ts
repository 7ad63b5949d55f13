// Nest applications for tests. Decorators are called here; examples/nestjs has them written out.
import { createVerifier } from '@epop/core'
import { Caller, EpopModule, Protect } from '@epop/nestjs'
import { All, Controller, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'

export const PLATFORMS = [
  { name: 'Nest on Express', wildcard: '{*rest}', adapter: () => new ExpressAdapter() },
  { name: 'Nest on Fastify', wildcard: '*', adapter: takingAnyBody },
]

/** Fastify parses a body before Nest runs a guard, and would answer 415 to one without a type. */
function takingAnyBody() {
  const adapter = new FastifyAdapter()
  adapter.getInstance().addContentTypeParser('*', (_request, _payload, done) => done(null))
  return adapter
}

/** A controller whose methods answer with the caller. `methods` maps a name to its decorators. */
export function controller(decorators, methods, Base = class {}) {
  class Routes extends Base {}
  for (const [name, own] of Object.entries(methods)) {
    const descriptor = { value: (auth) => ({ auth, token: auth?.token }), configurable: true, writable: true }
    Caller()(Routes.prototype, name, 0)
    Object.defineProperty(Routes.prototype, name, Reflect.decorate(own, Routes.prototype, name, descriptor))
  }
  return Reflect.decorate(decorators, Routes)
}

/** Starts an application, and gives its request listener. */
export async function startNest(platform, metadata, { logger = false, configure } = {}) {
  const root = Reflect.decorate([Module(metadata)], class {})
  const app = await NestFactory.create(root, platform.adapter(), { logger, abortOnError: false })
  configure?.(app)
  await app.init()
  const instance = app.getHttpAdapter().getInstance()
  await instance.ready?.()
  return instance.routing ?? instance
}

/** Nest in the shape of `FRAMEWORKS`, as far as the table of cases needs it. */
export const NESTS = PLATFORMS.map((platform) => ({
  name: platform.name,
  createAuth(options) {
    const verifier = createVerifier(options)
    return { verifier, protect: (rule) => ({ verifier, rule }) }
  },
  header: (request, header) => request.headers[header],
  app({ guards, prefix = '/' }) {
    const all = [All(platform.wildcard), ...guards.map(({ rule }) => Protect(rule))]
    const started = startNest(platform, {
      imports: [EpopModule.forRoot(guards[0].verifier)],
      controllers: [controller([Controller(prefix)], { all })],
    })
    return async (req, res) => (await started)(req, res)
  },
}))
