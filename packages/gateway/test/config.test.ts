// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the configuration has variables of this form
import { expect, test } from 'vitest'
import { importPeer } from '../src/errors.ts'
import { loadConfig, SetupError } from '../src/internal.ts'
import { save } from './support.ts'

const START = `proxy: caddy
issuer: https://login.test
audience: https://api.test
publicUrl: https://api.test
`
const load = (text, env = {}) => loadConfig(save(text), env, () => {})
const routes = (...lines) => `routes:\n${lines.map((line) => `  - ${line}\n`).join('')}`

async function problemOf(text, env = {}) {
  const error = await load(text, env).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(SetupError)
  return error.message.replace(/^.*?gateway\.yaml:/, '')
}

test.each([
  ['rotes: []', /^5: "rotes" is not known; use one of listen, .*routes/],
  ['maxAge: soon', /^5: "maxAge"/],
  ['onEvent: x', /^5: "onEvent" cannot be set in a file/],
  ['__proto__: { a: 1 }', /^5: "__proto__" is not known/],
  ['introspection:\n  clientId: a\n  clientSecrt: b', /^7: "introspection.clientSecrt" is not known/],
  ['listen: 4180', /^5: "listen" must be a host and a port/],
  ['listen: a:65536', /^5: "listen"/],
  ['admin: 127.0.0.1:4180', /^5: "admin" needs another port/],
  ['replay: mysql://a:SECRET@b', /^5: "replay" must be a redis/],
  ['replay: redis://a:SECRET%@127.0.0.1:1', /^5: "replay" is wrong/],
  ['replay:', /^5: "replay" must be/],
  ['replay:\n  url: redis://a:SECRET@127.0.0.1:1\n  prefx: a', /^5: "replay" is wrong: .*prefx/],
  ['replay: { url: "postgres://a:SECRET@127.0.0.1:1", tabel: a }', /^5: "replay" is wrong: .*tabel/],
  ['cors: { origins: [https://app.test/] }', /^5: "cors.origins"/],
  ['assertionKey: missing.json', /^5: "assertionKey" names a file that cannot be read/],
  ['assertionKey:', /^5: "assertionKey"/],
  ['assertionKey: gateway.yaml # SECRET', /^5: "assertionKey" must name a file with a private key/],
  ['proxy: nginx', /^5: .*duplicate key/],
  ['secret: "SECRET', /^5: this is not valid YAML/],
  ['secret: !vault SECRET', /^5: .*tag/],
  ['secret: *SECRET', /^5: .*needs quotes/],
  ['---\nroutes: []', /^5: .*multiple docs/],
  ['secret: ${UNSET}', /^5: the variable UNSET is not set/],
  ['secret: ${EMPTY}', /^5: the variable EMPTY/],
  ['secret: ${constructor}', /^5: the variable constructor/],
  ['secret: ${A:-SECRET}', /^5: write a variable as/],
  ['nonce: { secret: ${A} }', /^5: a variable inside .* needs quotes/],
  ['${A}: 1', /^5: "\$\{A\}" is not known/],
  ['routes:', /^5: "routes" must be a list/],
  ['routes: []', /^5: "routes" must be a list/],
  [routes('/admin'), /^6: "route" must be an object/],
  [routes('scope: a'), /^6: "match"/],
  [routes('match: /a/:id'), /^6: "match" has/],
  [routes('match: /a', 'match: /b\n    scopes: x'), /^8: "scopes" is not known; use one of match, public/],
  [routes('match: /a\n    scope:'), /^7: "scope"/],
  [routes('match: /a\n    public: yes'), /^7: "public" must be a boolean/],
  [routes('{ match: /a, observe: "false" }'), /^6: "observe" must be a boolean/],
  [routes('{ match: /a, public: true, scope: b }'), /^6: "public" skips every check/],
  [routes('{ match: /a, public: true, observe: true }'), /^6: "public" skips every check/],
  [routes('{ match: /*, except: [/a] }'), /^6: "except" is not for the gateway/],
  [routes('match: /a\n    bind:\n      body: true'), /^8: "bind.body" cannot be enforced/],
  [routes('match: /*', 'match: /admin/*'), /^7: "match" is never reached, because "\/\*"/],
  [routes('match: /a', 'match: GET /a'), /^7: "match" is never reached/],
])('refuses %j', async (lines, expected) => {
  const problem = await problemOf(START + lines, { EMPTY: '', A: 'maxAge' })
  expect(problem).toMatch(expected)
  expect(problem).not.toContain('SECRET')
})

test('the proxy and the public URL are never guessed', async () => {
  expect(await problemOf(START.replace('proxy: caddy\n', ''))).toContain(
    '"proxy" must be one of traefik, caddy, nginx',
  )
  expect(await problemOf(START.replace(/publicUrl.*/, ''))).toContain('"publicUrl" must be')
  expect(await problemOf(START.replace(/publicUrl.*/, 'publicUrl: request'))).toMatch(/^4: "publicUrl"/)
  expect(await problemOf('')).toMatch(/^1: "configuration"/)
})

test('a route that covers only part of a later one is allowed', async () => {
  const config = await load(START + routes('match: GET /a', 'match: /a', 'match: /a/*', 'match: /*'))
  expect(config.routes).toHaveLength(4)
  expect([config.listen, config.admin]).toEqual([4180, 4181].map((port) => ({ host: '127.0.0.1', port })))
})

test('a variable gives one value, and never members', async () => {
  const text = `${START}maxAge: \${AGE}\nlisten: "[::1]:\${AGE}"\n# \${UNSET}\n${routes('match: /${A}/$$')}`
  const config = await load(text, { AGE: '30', A: '$&' })
  expect([config.listen, config.routes[0].name]).toEqual([{ host: '::1', port: 30 }, '/$&/$$'])
  expect(await problemOf(START + routes('match: ${A}'), { A: '/a\n    public: true' })).toMatch(/^6: "match"/)
  expect(await problemOf(`${START}maxAge: "\${AGE}"`, { AGE: '30' })).toMatch(/^5: "maxAge"/)
  expect(await problemOf(START + routes('match: $${A}'))).toContain('has "${A}"')
})

test('reads the encodings and line ends that Windows writes', async () => {
  const text = `\ufeff${START}${routes('match: /a')}`.replaceAll('\n', '\r\n')
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ])
    expect((await load(bytes)).routes[0].name).toBe('/a')
  expect(await problemOf(Buffer.from(`${START}# é\n`, 'latin1'))).toContain('UTF-8')
})

test('names the cause for text that was pasted from elsewhere', async () => {
  expect(await problemOf(`\`\`\`yaml\n${START}\`\`\``)).toMatch(/^1: remove the code fence/)
  expect(await problemOf(`// note\n{ "proxy": "caddy" }`)).toMatch(/^1: a comment starts with #/)
  expect(await problemOf(`${START}maxAge:\u00a030\ndebug: true`)).toMatch(/^5: replace the no-break space/)
})

test('a missing package is named', async () => {
  const name = 'epop-absent-package'
  await expect(importPeer(import(name), 'pg')).rejects.toThrow('run: npm install pg')
})

test.each(['api.test', 'request', '[https://api.test, request]'])(
  'does not suggest "request" for the publicUrl %s',
  async (url) => {
    const problem = await problemOf(START.replace('publicUrl: https://api.test', `publicUrl: ${url}`))
    expect(problem).toMatch(/^4: "publicUrl" must be the URL that clients call/)
    expect(problem).not.toContain('request')
  },
)

test('names a missing file, unless the name could be a secret', async () => {
  await expect(loadConfig('nope.yaml', {}, () => {})).rejects.toThrow(/\(ENOENT\): nope\.yaml$/)
  await expect(loadConfig('SECRET', {}, () => {})).rejects.toThrow(/\(ENOENT\): the value of --config$/)
})
