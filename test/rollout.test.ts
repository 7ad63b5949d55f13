// Follows docs/rollout.md, with its own code blocks, on one address.
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from './support/http.ts'
import { blockOf, runBlock, serveIssuer } from './support/recipe.ts'

// A busy machine must not make an observer time out here.
vi.mock('../packages/core/src/model/limits.ts', async (original) => ({
  ...(await original()),
  OBSERVER_TIMEOUT: 10_000,
}))

test('no good request fails at any step of the rollout guide', async () => {
  const site = await listen()
  const issuer = await serveIssuer(site.url)
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(async () => {
    warn.mockRestore()
    await Promise.all([site.close(), issuer.close()])
  })
  const url = `${site.url}/orders`
  const hosts = { 'https://login.example.com': issuer.url, 'https://api.example.com': site.url }
  const deploy = async (heading) => {
    site.handler = (await runBlock(blockOf('docs/rollout.md', heading, hosts, 'js'))).app
  }

  const caller = (name, scheme, scope = 'orders:read') => ({
    scheme,
    scope,
    claims: { sub: name, client_id: name },
  })
  const sending =
    (...args) =>
    async () =>
      fetch(url, { headers: await issuer.headers('GET', url, caller(...args)) })
  const clients = {
    web: sending('web', 'Bearer'),
    mobile: sending('mobile', 'Bearer'),
    report: async () => fetch(`${url}?access_token=${await issuer.token(caller('report', 'Bearer'))}`),
  }
  /** Every client gets its data, and a stranger gets none. Returns what was logged. */
  async function traffic() {
    warn.mockClear()
    for (const [name, call] of Object.entries(clients)) expect(await (await call()).text()).toBe(`"${name}"`)
    const logged = warn.mock.calls.map(([line]) => JSON.parse(line))
    expect((await fetch(url)).ok).toBe(false)
    expect((await sending('stranger', 'Bearer', 'other')()).ok).toBe(false)
    return logged
  }

  await deploy('Where you start')
  expect(await traffic()).toEqual([])

  await deploy('1. Observe')
  expect(await traffic()).toMatchObject([{ reason: 'no_credential', path: '/orders' }])
  expect(JSON.stringify(warn.mock.calls)).not.toContain('eyJ')
  clients.report = sending('report', 'Bearer')
  expect(await traffic()).toEqual([])

  await deploy('2. Enforce, with Bearer')
  await traffic()
  clients.web = sending('web', 'DPoP')
  clients.mobile = sending('mobile', 'EPOP')
  await traffic()
  const stolen = await issuer.token(caller('web', 'DPoP'))
  expect((await fetch(url, { headers: { authorization: `Bearer ${stolen}` } })).status).toBe(401)

  await deploy('3. Find the clients that still use Bearer')
  expect(await traffic()).toEqual([{ reason: 'scheme_not_accepted', clientId: 'report', path: '/orders' }])
  clients.report = sending('report', 'DPoP')
  expect(await traffic()).toEqual([])

  await deploy('4. Remove Bearer')
  await traffic()
  expect((await sending('report', 'Bearer')()).status).toBe(401)
})
