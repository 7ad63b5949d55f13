import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { newKey, startIssuer, VERIFIER } from './setup.ts'

const issuer = await startIssuer({ config: { rotateRefreshToken: true } })
const next = await newKey()

function spyOn(model, method) {
  const spy = vi.spyOn(issuer.provider[model].adapter, method)
  onTestFinished(() => spy.mockRestore())
  return spy
}
const failOnce = (model, method) => spyOn(model, method).mockRejectedValueOnce(new Error('disk full'))

/** Each gives a request that can be sent again, and the key that its tokens are for. */
const FLOWS = {
  async code() {
    const code = await issuer.code()
    return { key: next, send: () => issuer.redeem(next, code) }
  },
  async refresh() {
    const { key, refresh_token } = await issuer.login()
    return { key, send: () => issuer.refresh(key, refresh_token) }
  },
  async rotation() {
    const { key, refresh_token } = await issuer.login()
    return { key: next, send: () => issuer.rotate(key, next, refresh_token) }
  },
}

describe.each([
  ['code', 'AuthorizationCode', 'consume'],
  ['refresh', 'RefreshToken', 'consume'],
  ['rotation', 'RefreshToken', 'destroy'],
])('%s', (flow, ...lastWrite) => {
  test.each([['AccessToken', 'upsert'], ['RefreshToken', 'upsert'], ['ReplayDetection', 'find'], lastWrite])(
    'a storage fault in %s.%s is a 5xx, and a retry works',
    async (model, method) => {
      const { key, send } = await FLOWS[flow]()
      for (const _ of ['first', 'second']) {
        failOnce(model, method)
        expect((await send()).status).toBe(500)
      }
      const { refresh_token } = await send()
      expect((await issuer.refresh(key, refresh_token)).status).toBe(200)
    },
  )

  test('a last write that took effect counts, though it reported a fault', async () => {
    const { key, send } = await FLOWS[flow]()
    const [model, method] = lastWrite
    const { adapter } = issuer.provider[model]
    const write = adapter[method].bind(adapter)
    spyOn(model, method).mockImplementationOnce((id) =>
      write(id).then(() => Promise.reject(new Error('late'))),
    )
    expect((await issuer.refresh(key, (await send()).refresh_token)).status).toBe(200)
  })
})

test('a retry works after a time in which no write did', async () => {
  const { send } = await FLOWS.refresh()
  const outage = ['RefreshToken', 'ReplayDetection'].map((model) =>
    spyOn(model, 'upsert').mockRejectedValue(new Error('read only')),
  )
  expect([(await send()).status, (await send()).status]).toEqual([500, 500])
  for (const spy of outage) spy.mockRestore()
  expect((await send()).status).toBe(200)
})

test.each([
  ['AccessToken', 'upsert'],
  ['RefreshToken', 'upsert'],
  ['source', 'consume'],
])('in the plain grants too, a fault in %s.%s is a 5xx, and a retry works', async (model, method) => {
  let request = { grant_type: 'authorization_code', code: await issuer.code(), code_verifier: VERIFIER }
  for (const source of ['AuthorizationCode', 'RefreshToken']) {
    failOnce(model === 'source' ? source : model, method)
    expect(await issuer.post('/token', request)).toMatchObject({
      status: 500,
      text: expect.not.stringContaining('_token'),
    })
    const { status, refresh_token } = await issuer.post('/token', request)
    expect(status).toBe(200)
    request = { grant_type: 'refresh_token', refresh_token }
  }
})

test('a code that the plain grant refuses late is used up all the same', async () => {
  const code = await issuer.code({ dpop_jkt: next.jkt })
  const reply = await issuer.post('/token', {
    grant_type: 'authorization_code',
    code,
    code_verifier: VERIFIER,
  })
  expect(reply.error).toBe('invalid_grant')
  expect((await issuer.provider.AuthorizationCode.find(code)).consumed).toBeTruthy()
})

test('a live token that a crashed instance has claimed gets 503, not invalid_grant', async () => {
  const { key, refresh_token } = await issuer.login()
  const hash = Buffer.from(await crypto.subtle.digest('SHA-256', Buffer.from(refresh_token)))
  issuer.store.claim(`refresh:${hash.toString('base64url')}`, 120_000, Date.now())
  expect(await issuer.refresh(key, refresh_token)).toMatchObject({ status: 503 })
})
