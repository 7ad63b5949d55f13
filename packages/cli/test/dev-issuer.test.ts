import { once } from 'node:events'
import { get } from 'node:http'
import { createProof, describeKey } from '@epop/client'
import { expect, onTestFinished, test } from 'vitest'
import { startDevIssuer } from '../src/dev-issuer/server.ts'
import { env, epop, keyPair, newPath, partOf, save, serve, serveApi, serveDevIssuer } from './support.ts'

const resource = 'https://api.test'

test.each(['Ed25519', 'ES256'])(
  'its token opens an API that discovers it, with that %s key only',
  async (alg) => {
    const { url, log } = await serveDevIssuer()
    const api = await serveApi({ issuer: url, jwks: undefined, strictTokens: true })
    const key = newPath()
    await epop(['keygen', key, '--alg', alg])
    const got = await epop([
      'token',
      '--issuer',
      url,
      '--resource',
      resource,
      '--scope',
      'a b',
      '--scope',
      'c',
      '--key',
      key,
    ])
    expect(got.json()).toMatchObject({ token_type: 'DPoP', expires_in: 3600, scope: 'a b c' })

    const request = ['request', api, '--token-file', save(got.stdout)]
    expect((await epop([...request, '--key', key])).code).toBe(0)
    expect((await epop(request, { env })).code).toBe(1)
    expect(log()).toContain('For development only')
    expect(log()).not.toContain(got.json().access_token)
  },
)

test('takes any client, subject and audience, and logs them as text', async () => {
  const { url, log } = await serveDevIssuer()
  const args = ['token', '--issuer', url, '--client-id', 'my app', '--param', 'audience=orders\x1b[2J\nx']
  const claimsOf = async (...more: string[]) =>
    partOf(
      (await epop([...args, ...more], { env: { ...env, EPOP_CLIENT_SECRET: 'any' } })).json().access_token,
      1,
    )
  const { jkt } = await describeKey(keyPair)
  expect(await claimsOf()).toMatchObject({ iss: url, client_id: 'my app', sub: 'my app', cnf: { jkt } })
  expect((await claimsOf('--param', 'sub=alice')).sub).toBe('alice')
  expect(log()).toContain('orders\\u001b[2J\\u000ax')
})

test('gives no token without a fresh proof, a resource and its one grant', async () => {
  const { url } = await serveDevIssuer()
  const proof = (path = '/token') => createProof({ keyPair, url: url + path, method: 'POST' })
  async function errorOf(dpop: string | undefined, fields = {}) {
    const body = new URLSearchParams({ grant_type: 'client_credentials', resource, ...fields })
    const response = await fetch(`${url}/token`, { method: 'POST', headers: dpop ? { dpop } : {}, body })
    return (await response.json()).error
  }
  const used = await proof()
  expect(await errorOf(used)).toBeUndefined()
  for (const dpop of [used, undefined, 'junk', await proof('/other')]) {
    expect(await errorOf(dpop)).toBe('invalid_dpop_proof')
  }
  expect(await errorOf(await proof(), { resource: '' })).toBe('invalid_target')
  expect(await errorOf(await proof(), { grant_type: 'password' })).toBe('unsupported_grant_type')
  expect(await errorOf(await proof(), { scope: 'a'.repeat(70_000) })).toBe('invalid_request')
})

test('listens on loopback, and answers no foreign Host, web page or proxy', async () => {
  const { url, server } = await startDevIssuer(0, () => {})
  onTestFinished(() => server.close().closeAllConnections())
  expect(server.address()).toMatchObject({ address: '127.0.0.1' })
  const { port } = new URL(url)
  async function statusOf(headers = {}, path = '/.well-known/oauth-authorization-server') {
    const [response] = await once(get(url + path, { headers }), 'response')
    return response.resume().statusCode
  }
  expect([await statusOf(), await statusOf({ host: `localhost:${port}` })]).toEqual([200, 200])
  expect(await statusOf({}, '/token')).toBe(404)
  for (const host of [
    `evil.test:${port}`,
    `127.0.0.1.evil.test:${port}`,
    '127.0.0.1',
    `localhost:${port}0`,
  ]) {
    expect(await statusOf({ host })).toBe(403)
  }
  for (const name of ['origin', 'forwarded', 'x-forwarded-for', 'x-forwarded-host', 'via']) {
    expect(await statusOf({ [name]: 'x' })).toBe(403)
  }
})

test('names a port that is wrong or in use', async () => {
  const { url } = await serveDevIssuer()
  for (const [port, cause] of [
    [new URL(url).port, 'it is in use'],
    ['65536', '--port must be'],
    ['http', '--port must be'],
  ] as const) {
    expect(await epop(['dev-issuer', '--port', port])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    })
  }
})

test('gives a Bearer token only if both commands have --bearer', async () => {
  const tokenFrom = (url: string, ...more: string[]) => [
    'token',
    '--issuer',
    url,
    '--resource',
    resource,
    ...more,
  ]
  const refused = await epop(tokenFrom((await serveDevIssuer()).url, '--bearer'))
  expect(refused.code).toBe(1)
  expect(refused.stderr).toContain('start epop dev-issuer with --bearer')

  const { url } = await serveDevIssuer('--bearer')
  const { access_token, token_type } = (await epop(tokenFrom(url, '--bearer'))).json()
  expect(token_type).toBe('Bearer')
  const api = await serveApi({ issuer: url, jwks: undefined, strictTokens: true, schemes: ['Bearer'] })
  expect((await fetch(api, { headers: { authorization: `Bearer ${access_token}` } })).status).toBe(200)

  expect(partOf((await epop(tokenFrom(url), { env })).json().access_token, 1)).toHaveProperty('cnf.jkt')
  const body = new URLSearchParams({ grant_type: 'client_credentials', resource })
  expect((await fetch(`${url}/token`, { method: 'POST', headers: { dpop: 'junk' }, body })).status).toBe(400)
  expect((await epop(tokenFrom(url, '--bearer', '--key', 'a.json'))).stderr).toContain('--bearer uses no key')
})

test('token --bearer refuses a token of another type', async () => {
  const url = await serve((request, response) => {
    const issuer = `http://${request.headers.host}`
    const token = { access_token: 'a', token_type: 'DPoP' }
    response.setHeader('content-type', 'application/json')
    response.end(
      JSON.stringify(request.method === 'POST' ? token : { issuer, token_endpoint: `${issuer}/token` }),
    )
  })
  const { stdout, stderr } = await epop(['token', '--issuer', new URL(url).origin, '--bearer'])
  expect([stdout, stderr]).toEqual(['', expect.stringContaining('not a Bearer token')])
})
