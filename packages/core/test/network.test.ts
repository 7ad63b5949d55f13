// How an issuer is reached.
import { describe, expect, test, vi } from 'vitest'
import { never, scriptedIssuer } from '../../../test/support/scripted-issuer.ts'
import { API, clientKey, epop, jwksOf, makeKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const issuer = scriptedIssuer()
const INSIDE = 'http://keycloak:8080'
const client = { clientId: 'api', clientSecret: 's' }
const api = (options?) => harness({ issuer: issuer.url, jwks: undefined, ...options })
/** Stands in for a cluster's DNS: every host is the scripted issuer. */
const fetchInside = (url, init) => fetch(issuer.url + new URL(url).pathname, init)

describe('inside a network', () => {
  test.each([
    { issuer: INSIDE },
    { jwksUri: `${INSIDE}/jwks` },
    { introspection: { ...client, endpoint: INSIDE } },
  ])('%j needs allowHttp, and the error says so', (options) => {
    expect(() => api(options)).toThrow('allowHttp')
    expect(() => api({ ...options, allowHttp: true })).not.toThrow()
  })

  test('discovery, keys and introspection go through fetch, with a User-Agent', async () => {
    issuer.metadata = {
      issuer: INSIDE,
      jwks_uri: `${INSIDE}/jwks`,
      introspection_endpoint: `${INSIDE}/introspect`,
    }
    issuer.answer = () => ({ active: true, token_type: 'DPoP', aud: API, cnf: { jkt: clientKey.jkt } })
    const { check } = api({ issuer: INSIDE, allowHttp: true, fetch: fetchInside, introspection: client })
    expect([await check(epop({ ntk: token({ iss: INSIDE }) })), await check(epop({ ntk: 'x' }))]).toEqual([
      200, 200,
    ])
    expect(issuer.requests.map(({ headers }) => headers['user-agent'])).toEqual(['epop', 'epop', 'epop'])
  })

  test.each([
    ['a loopback issuer without allowHttp', () => issuer.url, false, 'needs "allowHttp"'],
    ['an HTTPS issuer, even with allowHttp', () => 'https://login.example', true, 'no https jwks_uri'],
  ])('%s cannot send us to plain HTTP', async (_name, iss, allowHttp, message) => {
    issuer.metadata = { issuer: iss(), jwks_uri: `${INSIDE}/jwks` }
    await expect(api({ issuer: iss(), allowHttp, fetch: fetchInside }).verifier.ready()).rejects.toThrow(
      message,
    )
  })

  test.each(['http://adfs.example/adfs/services/trust', 'https://login.example/?p=b2c', 'My App'])(
    'an iss that is never fetched may be %s',
    async (iss) => {
      const { check } = api({ issuer: iss, jwksUri: `${issuer.url}/jwks` })
      expect([await check(epop({ ntk: token({ iss }) })), issuer.requests.length]).toEqual([200, 1])
    },
  )

  test('a fetch that ignores its signal meets the deadline all the same', async () => {
    vi.useFakeTimers()
    try {
      const failure = expect(api({ fetch: never }).verifier.ready()).rejects.toThrow('took over 5000 ms')
      await vi.advanceTimersByTimeAsync(5000)
      await failure
    } finally {
      vi.useRealTimers()
    }
  })
})

describe('ready', () => {
  test('loads the keys, so that a request need not', async () => {
    const { verifier, check } = api()
    await verifier.ready()
    expect([await check(epop({ ntk: token({ iss: issuer.url }) })), issuer.requests.length]).toEqual([200, 2])
  })

  test('names the issuer and the cause, and recovers', async () => {
    const { jwks } = issuer
    issuer.jwks = undefined
    const { verifier, clock } = api()
    await expect(verifier.ready()).rejects.toThrow(`keys of ${issuer.url}: ${issuer.url}/jwks answered 404`)
    issuer.jwks = jwks
    clock.seconds += 5
    await expect(verifier.ready()).resolves.toBeUndefined()
  })

  test('asks no keys of an issuer of opaque tokens that publishes none', async () => {
    issuer.metadata.jwks_uri = undefined
    await expect(api({ introspection: client }).verifier.ready()).resolves.toBeUndefined()
    await expect(api().verifier.ready()).rejects.toThrow('jwks_uri')
  })
})

test('a known key does not wait for a slow refresh, and stops once that shows it withdrawn', async () => {
  const { check, clock, events } = api()
  const ntk = token({ iss: issuer.url })
  const present = () => check(epop({ ntk, iat: clock.seconds }))
  await present()
  let release
  const held = new Promise((resolve) => {
    release = resolve
  })
  issuer.jwks = () => held
  clock.seconds += 600
  expect([await present(), await present()]).toEqual([200, 200])
  // The fetch has neither ended nor timed out.
  expect(events.filter(({ type }) => type === 'issuer_error')).toEqual([])
  release(jwksOf({ two: makeKey() }))
  await vi.waitFor(async () => expect(await present()).toBe('token_key_unknown'), 10_000)
})

test("an issuer's words reach an event as one printable line", async () => {
  const fetch = () => Promise.reject(new Error('down\n\u001b[2J'))
  const { check, events } = api({ fetch })
  expect(await check(epop({ ntk: token({ iss: issuer.url }) }))).toBe('keys_unavailable')
  expect(events[0]).toMatchObject({
    type: 'issuer_error',
    message: expect.stringMatching(/^[ -~]*down[ -~]*$/),
  })
})

test('a waitUntil that throws refuses no known key', async () => {
  const { verifier, check, clock } = api()
  const ntk = token({ iss: issuer.url, exp: clock.seconds + 3600 })
  expect(await check(epop({ ntk }))).toBe(200)
  clock.seconds += 601
  const waitUntil = vi.fn(() => {
    throw new TypeError('Illegal invocation')
  })
  const headers = epop({ ntk, iat: clock.seconds })
  expect((await verifier.verifyRequest({ method: 'GET', url: '/orders', headers, waitUntil })).ok).toBe(true)
  expect(waitUntil).toHaveBeenCalled()
})

test('no call to the issuer may be answered from a cache', async () => {
  const send = vi.fn(fetch)
  const { check } = api({ fetch: send, introspection: { ...client, always: true } })
  await check(epop({ ntk: token({ iss: issuer.url }) }))
  expect(send.mock.calls.map(([, init]) => init.cache)).toEqual(['no-store', 'no-store', 'no-store'])
})

test('a process that is frozen during its first key fetch fetches again when it wakes', async () => {
  vi.useFakeTimers()
  try {
    const fetch = vi.fn(async () => Response.json(issuer.jwks)).mockImplementationOnce(never)
    const { check } = api({ jwksUri: `${issuer.url}/jwks`, fetch })
    const verdict = check(epop({ ntk: token({ iss: issuer.url }) }))
    await vi.advanceTimersByTimeAsync(100)
    // A minute passes in which no timer runs.
    const clock = performance.now.bind(performance)
    const frozen = vi.spyOn(performance, 'now').mockImplementation(() => clock() + 60_000)
    await vi.advanceTimersByTimeAsync(5000)
    frozen.mockRestore()
    expect([await verdict, fetch.mock.calls.length]).toEqual([200, 2])
  } finally {
    vi.useRealTimers()
  }
})

test("a token's client id reaches an event as one printable line", async () => {
  const { verify, events } = harness()
  const { auth } = await verify(epop({ ntk: token({ client_id: 'a\nb' }) }))
  expect([auth.clientId, events[0].clientId]).toEqual(['a\nb', 'a\\u000ab'])
})
