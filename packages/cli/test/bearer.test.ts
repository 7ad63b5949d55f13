import { expect, test } from 'vitest'
import { env, epop, ORDERS, save, serve, serveApi, serveDevIssuer, token, unsigned } from './support.ts'

const fileOf = (access_token: string, token_type = 'Bearer') => [
  '--token-file',
  save(JSON.stringify({ access_token, token_type })),
]
const unbound = unsigned({ alg: 'ES256' }, { sub: 'ada' })

test('request and sign send what token --bearer wrote, and need no key', async () => {
  const { url } = await serveDevIssuer('--bearer')
  const written = await epop(['token', '--bearer', '--issuer', url, '--resource', ORDERS])
  const file = ['--token-file', save(written.stdout)]
  const api = await serveApi({ issuer: url, jwks: undefined, audience: ORDERS, schemes: ['EPOP', 'Bearer'] })
  const sent = await epop(['request', api, '-d', 'a=1', ...file])
  expect(sent.json()).toMatchObject({ scheme: 'Bearer', method: 'POST', body: 'a=1' })
  expect(sent.stderr).toContain('sent as Bearer')
  expect((await epop(['sign', api, ...file])).stdout).toBe(
    `Authorization: Bearer ${written.json().access_token}\n`,
  )
})

test.each([
  ['EPOP', 'a bound token that is labelled Bearer', fileOf(token)],
  ['EPOP', 'an opaque token, which may be bound', fileOf('opaque')],
  ['EPOP', 'another token_type', fileOf(unbound, 'DPoP')],
  ['EPOP', 'a named scheme', [...fileOf(unbound), '--scheme', 'EPOP']],
  ['EPOP', 'an option that needs a proof', [...fileOf(unbound), '--bind-body']],
  ['Bearer', '--scheme Bearer', [...fileOf('opaque'), '--scheme', 'bearer']],
])('uses %s for %s', async (scheme, _, args) => {
  expect((await epop(['sign', ORDERS, '--json', ...args], { env })).json().Authorization.split(' ')[0]).toBe(
    scheme,
  )
})

test.each(['request', 'sign'])('%s --scheme Bearer refuses an option that needs a proof', async (command) => {
  const { code, stderr } = await epop([command, await serveApi(), '--scheme', 'Bearer', '--id', '7'], { env })
  expect([code, stderr]).toEqual([2, expect.stringContaining('--id needs a proof')])
})

test('a Bearer token does not follow a redirect to another origin', async () => {
  const location = await serve((request, response) => response.end(request.headers.authorization ?? 'none'))
  const api = await serve((_request, response) => response.writeHead(307, { location }).end())
  expect((await epop(['request', api, '-L', ...fileOf(unbound)])).stdout).toBe('none')
})
