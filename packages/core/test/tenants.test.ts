import { expect, test, vi } from 'vitest'
import { never, scriptedIssuer } from '../../../test/support/scripted-issuer.ts'
import { epop, ISSUER, jwksOf, makeKey, OPTIONS, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const issuer = scriptedIssuer()
const [key, otherKey] = [makeKey(), makeKey()]
const tenant = (n) => `https://login.example/${n}`
const shared = (iss) => ({ issuer: iss, jwksUri: `${issuer.url}/jwks` })
const ownKeys = (iss) => ({ issuer: iss, jwksUri: `${issuer.url}/jwks${new URL(iss).pathname}` })

function api(resolve, options?) {
  issuer.jwks = jwksOf({ one: key })
  const resolveIssuer = vi.fn(resolve)
  const setup = harness({ issuer: undefined, jwks: undefined, resolveIssuer, ...options })
  const present = (iss, signer = key, header = {}) =>
    setup.check(epop({ iat: setup.clock.seconds, ntk: token({ iss }, header, signer) }))
  return { ...setup, resolveIssuer, present }
}
const times = (count, run) => Promise.all(Array.from({ length: count }, (_, n) => run(n)))
const tally = (verdicts) => verdicts.reduce((sum, v) => Object.assign(sum, { [v]: (sum[v] ?? 0) + 1 }), {})

test('tenants with one jwksUri share one fetch, and each is resolved once', async () => {
  const { present, resolveIssuer } = api(async (iss) => shared(iss))
  for (let round = 0; round < 2; round++) {
    for (let n = 0; n < 100; n++) expect(await present(tenant(n))).toBe(200)
  }
  expect([resolveIssuer.mock.calls.length, issuer.requests.length]).toEqual([100, 1])
})

test('listed issuers come first, and share their keys too', async () => {
  const { present, resolveIssuer } = api(shared, { issuers: [shared(tenant(1)), shared(tenant(2))] })
  expect(await times(4, (n) => present(tenant(n)))).toEqual([200, 200, 200, 200])
  expect([resolveIssuer.mock.calls.flat().sort(), issuer.requests.length]).toEqual([
    [tenant(0), tenant(3)],
    1,
  ])
})

test('a URL alone is found by discovery', async () => {
  expect(await api((iss) => iss).present(issuer.url)).toBe(200)
})

test.each([
  ['nothing', () => undefined, 'token_issuer'],
  ["another tenant's entry", () => shared(tenant(2)), 'token_issuer'],
  ['an entry with another audience', (iss) => ({ ...shared(iss), audience: 'other' }), 'token_audience'],
  [
    'an entry with other keys',
    (iss) => ({ issuer: iss, jwks: jwksOf({ one: otherKey }) }),
    'token_signature',
  ],
  ['a misspelt entry', (iss) => ({ ...shared(iss), audiance: 'a' }), 'keys_unavailable'],
  ['plain HTTP', (iss) => ({ issuer: iss, jwksUri: 'http://keys.invalid' }), 'keys_unavailable'],
  ['true', () => true, 'keys_unavailable'],
  ['an exception', () => Promise.reject(new Error('down')), 'keys_unavailable'],
])('refuses when the function gives %s', async (_name, resolve, reason) => {
  expect(await api(resolve).present(tenant(1))).toBe(reason)
})

test.each([undefined, 7, ['a'], '', 'a\nb', 'x'.repeat(513)])(
  'never shows the function the iss %#',
  async (iss) => {
    const { present, resolveIssuer } = api(shared)
    expect([await present(iss), resolveIssuer.mock.calls]).toEqual(['token_issuer', []])
  },
)

test('a tenant that is removed stops within a minute, cached token and all', async () => {
  const { present, resolveIssuer, clock } = api(shared)
  await present(tenant(1))
  resolveIssuer.mockReturnValue(undefined)
  clock.seconds += 59
  expect(await present(tenant(1))).toBe(200)
  clock.seconds += 1
  expect(await present(tenant(1))).toBe('token_issuer')
})

test('a forged token has no tenant remembered', async () => {
  const { present, resolveIssuer } = api(shared)
  expect([await present(tenant(1), otherKey), await present(tenant(1), otherKey)]).toEqual([
    'token_signature',
    'token_signature',
  ])
  expect(resolveIssuer).toHaveBeenCalledTimes(2)
})

test('strangers cause a bounded number of calls, and lock no known tenant out', async () => {
  const { present, resolveIssuer, clock } = api(shared)
  await present(tenant('known'))
  clock.seconds += 60
  let release
  const held = new Promise((resolve) => {
    release = resolve
  })
  resolveIssuer.mockImplementation((iss) => (iss === tenant('known') ? shared(iss) : held))
  const flood = times(100, (n) => present(tenant(n), otherKey))
  await vi.waitFor(() => expect(resolveIssuer).toHaveBeenCalledTimes(65), 10_000)
  expect(await present(tenant('known'))).toBe(200)
  release()
  expect(tally(await flood)).toEqual({ token_issuer: 64, keys_unavailable: 36 })
})

test('strangers cause a bounded number of fetches, and good tenants no such limit', async () => {
  const { present, clock } = api(ownKeys)
  for (let n = 0; n < 70; n++) expect(await present(tenant(`good-${n}`))).toBe(200)
  const verdicts = []
  for (let n = 0; n < 100; n++) verdicts.push(await present(tenant(n % 80), otherKey))
  expect(tally(verdicts)).toEqual({ token_signature: 84, keys_unavailable: 16 })
  clock.seconds += 60
  expect([await present(tenant('good-0')), issuer.requests.length]).toEqual([200, 70 + 64])
  expect(await present(tenant('new'))).toBe(200)
})

test('a function that hangs gives 503', async () => {
  vi.useFakeTimers()
  try {
    const verdict = api(never).present(tenant(1))
    await vi.advanceTimersByTimeAsync(5000)
    expect(await verdict).toBe('keys_unavailable')
  } finally {
    vi.useRealTimers()
  }
})

test('a key that names its issuer signs for no other tenant', async () => {
  const { present } = api(shared)
  const [common, personal] = jwksOf({ one: key, two: otherKey }).keys
  issuer.jwks = {
    keys: [
      { ...common, issuer: tenant('{tenantid}') },
      { ...personal, issuer: tenant('personal') },
    ],
  }
  expect([
    await present(tenant(1)),
    await present(tenant('personal'), otherKey, { kid: 'two' }),
    await present(tenant(1), otherKey, { kid: 'two' }),
    await present(tenant(1), otherKey, { kid: undefined }),
  ]).toEqual([200, 200, 'token_issuer', 'token_issuer'])
})

test('wrong options throw at start-up', () => {
  expect(() => harness({ ...OPTIONS, issuer: `${ISSUER}/{tenantid}/v2.0` })).toThrow('resolveIssuer')
  expect(() => api(shared, { scopeClaim: 7 })).toThrow('"scopeClaim"')
  expect(() => harness({ resolveIssuer: {} })).toThrow('"resolveIssuer"')
})

test('calls that hang count toward the limit until they settle', async () => {
  vi.useFakeTimers()
  try {
    const releases = []
    const { present, resolveIssuer } = api(() => new Promise((release) => releases.push(release)))
    for (const round of ['a', 'b']) {
      const verdicts = times(64, (n) => present(tenant(round + n)))
      await vi.advanceTimersByTimeAsync(5000)
      expect(tally(await verdicts)).toEqual({ keys_unavailable: 64 })
    }
    expect(resolveIssuer).toHaveBeenCalledTimes(64)
    releases[0]()
    await vi.advanceTimersByTimeAsync(0)
    resolveIssuer.mockReturnValue(undefined)
    expect(await present(tenant('c'))).toBe('token_issuer')
  } finally {
    vi.useRealTimers()
  }
})

test('a listed issuer that would be sent the opaque tokens of tenants causes a warning', ({
  onTestFinished,
}) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const introspection = { clientId: 'api', clientSecret: 's' }
  harness({ introspection })
  harness({ introspection: { ...introspection, owns: () => false }, resolveIssuer: shared })
  expect(warn).not.toHaveBeenCalled()
  harness({ introspection, resolveIssuer: shared })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('introspection.owns')]])
})
