// A differential property: whenever a guard accepts a request target for a proof, the handler gets the same
// route, parameters and query as it does for the URL that was signed.
import { Agent } from 'node:http'
import { createAuth as expressAuth } from '@epop/express'
import { createAuth as fastifyAuth } from '@epop/fastify'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { getRequestListener } from '@hono/node-server'
import Router from '@koa/router'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { listen, send } from './http.ts'
import { RUNS, TIMEOUT } from './properties.ts'
import { API, epop, OPTIONS } from './signer.ts'

const ROUTES = ['/', '/admin', '/admin/:id', '/:tenant/a', '/:one', '/:one/:two']
const RULE = { rctx: { query: 'require' } }

// Each of these gives a function that builds an app. The app is guarded if it is given options, and each of its
// handlers answers with what it was given.

export const onExpress = (express) => (options) => {
  const app = express().set('env', 'test')
  if (options) app.use(expressAuth(options).protect(RULE))
  for (const route of [...ROUTES, /^\/(.*)/]) {
    app.get(route, ({ params, query }, res) => res.json({ route: String(route), params, query }))
  }
  return app
}

export const onKoa = (Koa) => (options) => {
  const [app, router] = [Object.assign(new Koa(), { silent: true }), new Router()]
  if (options) app.use(koaAuth(options).protect(RULE))
  for (const route of [...ROUTES, '/*rest']) {
    router.get(route, (ctx) => Object.assign(ctx, { body: { route, params: ctx.params, query: ctx.query } }))
  }
  return app.use(router.routes()).callback()
}

export const onHono = (Hono) => (options) => {
  const app = new Hono().onError((_error, c) => c.text('error', 500))
  if (options) app.use(honoAuth(options).protect(RULE))
  for (const route of [...ROUTES, '/:rest{.+}']) {
    app.get(route, (c) => {
      // Hono has a separate parser for a single name.
      const byName = ['a', 'b', 'a[]', 'a b'].map((name) => c.req.query(name))
      return c.json({ route, params: c.req.param(), query: [c.req.query(), c.req.queries(), byName] })
    })
  }
  return getRequestListener(app.fetch, { overrideGlobalObjects: false })
}

export const onFastify = (Fastify) => async (options) => {
  const app = Fastify()
  if (options) app.addHook('onRequest', fastifyAuth(options).protect(RULE))
  for (const route of [...ROUTES, '/*']) app.get(route, ({ params, query }) => ({ route, params, query }))
  await app.ready()
  return app.routing
}

/** Takes an app builder from `routing-nest.ts`. */
export const onNest = (build) => (options) => build(ROUTES, RULE, options)

// Each group holds spellings that some parser takes for the same thing, or for nearly the same.
const groups = (text) =>
  text
    .trim()
    .split(/\s*\n\s*|\s{2,}/)
    .map((group) => group.split(' '))
const PLAIN = groups('a %61  b %62  1 %31  admin %61dmin admi%6E')
const UNUSUAL = groups(String.raw`
  % %25  %25 %2525  %2 %252  %FF %ff  %C3%A9 %c3%a9 %E9  + %20 %2B  / %2F %2f  \ %5C /  . %2E  .. %2e%2E
  ; %3B  @ %40  : %3A  , %2C  | %7C %7c  { %7B  ^ %5E  ' %27  " %22  < %3C  * %2A  ~ %7E  %00 %0A
  [ %5B  ] %5D %5d  = %3D  & %26  ? %3F  # %23  ]= %5D= ]%3D  ?b= %3Fb%3D  A a`)
const NAMES = groups(`
  a %61  b %62  a  b  a[] a%5B%5D  a[0] a%5B0%5D  a[1]  a[b] a%5Bb%5D a[%62]  a[c]  a[b][]  a[b][c]  [a]  []  0
  a+b a%20b`)
const FORMS = [
  'http://api.example.com',
  'https://a_b~:',
  'HTTP://api.example.com',
  'http://[::1]:1',
  'http:',
  '/',
]

/** The signed and the requested spelling of one piece. */
const spellings = (choices) =>
  fc.constantFrom(...choices).chain((group) => fc.tuple(fc.constantFrom(...group), fc.constantFrom(...group)))
const joined = (pieces, separator = '') =>
  [0, 1].map((side) => pieces.map((piece) => piece[side]).join(separator))
const text = fc
  .array(fc.oneof(spellings(PLAIN), spellings(UNUSUAL)), { maxLength: 3 })
  .map((pieces) => joined(pieces))
const name = fc.oneof({ weight: 6, arbitrary: spellings(NAMES) }, { weight: 1, arbitrary: text })
const equals = fc.constantFrom(...Array(6).fill(['=', '=']), ['', ''], ['', '='], ['=', ''])
const value = fc.oneof({ weight: 2, arbitrary: spellings(PLAIN) }, { weight: 1, arbitrary: text })
const queries = fc.array(fc.tuple(name, equals, value, fc.nat(3)), { maxLength: 4 }).map((parameters) => {
  const write = (list, side) => list.map((parts) => joined(parts.slice(0, 3))[side]).join('&')
  const reordered = parameters.toSorted((a, b) => a[3] - b[3])
  return [write(parameters, 0), write(reordered, 1)]
})
const paths = fc
  .array(value, { maxLength: 3 })
  .map((segments) => joined(segments, '/').map((path) => `/${path}`))
const form = fc.constantFrom(...Array(12).fill(''), FORMS[0], FORMS[0], ...FORMS)

const targets = fc.tuple(paths, queries, form, fc.boolean()).map(([path, query, start, omitsSlash]) => {
  const [signed, sent] = [0, 1].map((side) => path[side] + (query[side] && `?${query[side]}`))
  return { signed, requested: start + (start && omitsSlash ? sent.replace(/^\/(\?|$)/, '$1') : sent) }
})

/** Targets that have misled a framework before. */
const KNOWN = [
  ['/?x=/admin', 'http://api.example.com?x=/admin'],
  ['/', 'http://api.example.com'],
  ['/admin', 'HTTP://api.example.com/admin'],
  ['/?to=100%25%20alice', '/?to=100%%20%61lice'],
  ['/%FFa', '/%FF%61'],
  ['/?a=1&a=2', '/?%61=1&a=2'],
  ['/?a[]=1&a=2', '/?a=2&a[]=1'],
  ["/?a=%'", "http://api.example.com/?a=%'"],
  ['/%FF|', 'http://api.example.com/%FF|'],
].map(([signed, requested]) => [{ signed, requested }, false])

/** The exception in SECURITY.md: a router may tell `/%61dmin` from `/admin`, and a proof does not. */
function isEscapedRoute(targets, answers) {
  const [a, b] = targets.map((target) => /^(?:https?:\/\/[^/]*)?([^?#]*)/.exec(target)[1])
  const decoded = (path) => JSON.stringify(path.split('/').map(decodeURIComponent))
  return answers[0].route !== answers[1].route && a !== b && decoded(a) === decoded(b)
}

export function testRouting(frameworks) {
  test.each(frameworks)(
    '%s routes every accepted target as the signed URL',
    TIMEOUT,
    async (_name, build) => {
      const agent = new Agent({ keepAlive: true })
      const options = { ...OPTIONS, replay: { claim: () => true } }
      const apps = [undefined, options, { ...options, decodedPaths: true }]
      const sites = await Promise.all(apps.map(async (own) => listen(await build(own))))
      onTestFinished(() => Promise.all([agent.destroy(), ...sites.map((site) => site.close())]))
      async function answerOf({ port }, path, headers = {}) {
        const { status, text } = await send(port, { path, headers, agent })
        return status === 200 ? JSON.parse(text) : { status }
      }

      let respelt = 0
      const numRuns = Math.ceil(RUNS.numRuns / 10)
      await fc.assert(
        fc.asyncProperty(targets, fc.boolean(), async ({ signed, requested }, decodedPaths) => {
          const headers = epop({ rctx: { res: API + signed, method: 'GET' } })
          const actual = await answerOf(sites[decodedPaths ? 2 : 1], requested, headers)
          if (actual.status) return
          if (signed !== requested) respelt++
          const expected = await answerOf(sites[0], signed)
          if (!expected.status && isEscapedRoute([signed, requested], [expected, actual])) {
            expect(actual.query).toEqual(expected.query)
          } else expect(actual).toEqual(expected)
        }),
        { ...RUNS, numRuns, examples: KNOWN },
      )
      // A guard that refused every other spelling would satisfy the property too.
      expect(respelt).toBeGreaterThan(numRuns / 10)
    },
  )
}
