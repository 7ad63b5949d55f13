// Requests that run into the deadline, and repeats of a rotation that has not finished.
import { createIssuerChecks } from '@epop/oidc-provider/checks'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { INVALID_GRANT, newKey, startIssuer, VERIFIER } from './setup.ts'

let elapsed = 0
const clock = { now: () => Date.now() + elapsed, maxAge: 300 }
const issuer = await startIssuer({ config: { rotateRefreshToken: true }, epop: clock })
const [next, other] = [await newKey(), await newKey()]
afterEach(() => {
  elapsed = 0
  vi.restoreAllMocks()
  vi.useRealTimers()
})

/** Replaces the next call of an adapter's method whose arguments match. `replacement` gets the real call. */
function interceptOnce(model, method, replacement, matches = () => true) {
  const { adapter } = issuer.provider[model]
  const real = Object.getPrototypeOf(adapter)[method].bind(adapter)
  const spy = vi.spyOn(adapter, method).mockImplementation((...args) => {
    if (!matches(...args)) return real(...args)
    spy.mockRestore()
    return replacement(() => real(...args))
  })
}
const fail = () => Promise.reject(new Error('disk full'))

/** Starts a rotation to `next`, and holds it just before or just after it deletes the old refresh token. */
async function heldRotation(when) {
  const { key, refresh_token: old } = await issuer.login()
  let release, original
  await new Promise((reached) => {
    interceptOnce('RefreshToken', 'destroy', async (destroy) => {
      if (when === 'after') await destroy()
      await new Promise((resolve) => {
        release = resolve
        reached()
      })
      if (when === 'before') await destroy()
    })
    original = issuer.rotate(key, next, old)
  })
  // A rotation that is never released stands for a crash, and fails when the server closes.
  original.catch(() => {})
  return { key, old, original, release }
}

const FLOWS = {
  async rotation() {
    const { key, refresh_token } = await issuer.login()
    return () => issuer.rotate(key, next, refresh_token)
  },
  async refresh() {
    const { key, refresh_token } = await issuer.login()
    return () => issuer.refresh(key, refresh_token)
  },
  async code() {
    const code = await issuer.code()
    return () => issuer.redeem(next, code)
  },
  async 'plain code'() {
    const code = await issuer.code()
    return () => issuer.post('/token', { grant_type: 'authorization_code', code, code_verifier: VERIFIER })
  },
}

describe.each([
  ['rotation', 'RefreshToken', 'destroy'],
  ['refresh', 'RefreshToken', 'consume'],
  ['code', 'AuthorizationCode', 'consume'],
  ['plain code', 'AuthorizationCode', 'consume'],
])('%s', (flow, ...lastWrite) => {
  const endingAt = (time) => (write) => {
    elapsed = time
    return write()
  }

  test('a retry gets its tokens though the deadline passes during the last write', async () => {
    const send = await FLOWS[flow]()
    interceptOnce(...lastWrite, fail)
    expect((await send()).status).toBe(500)
    elapsed = 45_000
    interceptOnce(...lastWrite, endingAt(61_000))
    const { status, refresh_token } = await send()
    expect([status, (await issuer.introspect(refresh_token)).active]).toEqual([200, true])
  })

  test('the last write does not begin after the deadline', async () => {
    const send = await FLOWS[flow]()
    interceptOnce('AccessToken', 'upsert', endingAt(61_000))
    const write = vi.spyOn(issuer.provider[lastWrite[0]].adapter, lastWrite[1])
    expect((await send()).status).toBe(503)
    expect(write).not.toHaveBeenCalled()
  })

  test('no tokens go out if the claim may have expired during the last write', async () => {
    const send = await FLOWS[flow]()
    interceptOnce(...lastWrite, endingAt(91_000))
    expect(await send()).toMatchObject({ status: 503, text: expect.not.stringContaining('_token') })
  })
})

describe('a repeat of a rotation that is under way', () => {
  test('waits for the deletion, and gets the same refresh token', async () => {
    const { key, old, original, release } = await heldRotation('before')
    const isWaiting = () => issuer.store.claims.filter((one) => one.key === claimKey).length > 1
    const claimKey = issuer.store.claims.at(-1).key
    const repeat = issuer.rotate(key, next, old)
    await vi.waitUntil(isWaiting, { timeout: 20_000 })
    release()
    expect(await repeat).toMatchObject({ status: 200, refresh_token: (await original).refresh_token })
  })

  test('from the new key alone is asked to try again before the deletion', async () => {
    const { old, original, release } = await heldRotation('before')
    expect(await issuer.refresh(next, old)).toMatchObject({ status: 503, error: 'temporarily_unavailable' })
    expect(await issuer.refresh(other, old)).toMatchObject(INVALID_GRANT)
    release()
    expect((await original).status).toBe(200)
  })

  test('gets the same refresh token just after the deletion, and no other key does', async () => {
    const { key, old, original, release } = await heldRotation('after')
    expect(await issuer.rotate(key, other, old)).toMatchObject(INVALID_GRANT)
    expect(await issuer.refresh(key, old)).toMatchObject(INVALID_GRANT)
    expect(await issuer.refresh(next, old, { client: 'other' })).toMatchObject(INVALID_GRANT)
    const repeats = [await issuer.rotate(key, next, old), await issuer.refresh(next, old)]
    release()
    const { refresh_token } = await original
    for (const repeat of repeats) expect(repeat).toMatchObject({ status: 200, refresh_token })
  })
})

describe('a rotation that stops after the deletion', () => {
  const skip = (ms) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms })

  test('is finished by a repeat, whose reply can be lost too', async () => {
    const { key, old } = await heldRotation('after')
    const { refresh_token } = await issuer.rotate(key, next, old)
    skip(200_000)
    expect(await issuer.rotate(key, next, old)).toMatchObject({ status: 200, refresh_token })
  })

  test('cannot be finished once its claim may have expired', async () => {
    const { key, old } = await heldRotation('after')
    skip(91_000)
    expect(await issuer.rotate(key, next, old)).toMatchObject(INVALID_GRANT)
  })

  test('is finished by a repeat if storage could not say that the deletion took effect', async () => {
    const send = await FLOWS.rotation()
    interceptOnce('RefreshToken', 'destroy', async (destroy) => {
      await destroy()
      interceptOnce('RefreshToken', 'find', fail)
      return fail()
    })
    expect([(await send()).status, (await send()).status]).toEqual([500, 200])
  })

  test('still answers if the lasting record of the successor cannot be written', async () => {
    const send = await FLOWS.rotation()
    interceptOnce('RefreshToken', 'destroy', (destroy) => {
      interceptOnce('ReplayDetection', 'upsert', fail)
      return destroy()
    })
    const { refresh_token } = await send()
    expect(issuer.reason()).toContain('disk full')
    expect(await send()).toMatchObject({ status: 200, refresh_token })
  })
})

describe('the key of a rotation that failed', () => {
  async function failedRotation({ canCleanUp }) {
    const { key, refresh_token: old } = await issuer.login()
    interceptOnce('RefreshToken', 'destroy', fail)
    if (!canCleanUp) interceptOnce('ReplayDetection', 'destroy', fail)
    expect((await issuer.rotate(key, other, old)).status).toBe(500)
    return { key, old }
  }

  test('gets nothing when the application deletes the refresh token', async () => {
    const { old } = await failedRotation({ canCleanUp: true })
    await issuer.provider.RefreshToken.adapter.destroy(old)
    expect(await issuer.refresh(other, old)).toMatchObject(INVALID_GRANT)
  })

  test('finishes it if its record was left behind and the token deleted, unless the grant is deleted too', async () => {
    const { RefreshToken, Grant } = issuer.provider
    for (const [deletesGrant, expected] of [
      [false, { status: 200 }],
      [true, INVALID_GRANT],
    ]) {
      const { old } = await failedRotation({ canCleanUp: false })
      const { grantId } = await RefreshToken.find(old)
      await RefreshToken.adapter.destroy(old)
      if (deletesGrant) await Grant.adapter.destroy(grantId)
      expect(await issuer.refresh(other, old)).toMatchObject(expected)
    }
  })

  test('gets nothing after the session has moved on, even if its record was left behind', async () => {
    const { key, old } = await failedRotation({ canCleanUp: false })
    await issuer.rotate(key, next, (await issuer.refresh(key, old)).refresh_token)
    // Reusing the token deletes it.
    await issuer.refresh(key, old)
    expect(await issuer.refresh(other, old)).toMatchObject(INVALID_GRANT)
  })

  test('does not inherit a later rotation that could not replace its record', async () => {
    const { key, old } = await failedRotation({ canCleanUp: false })
    interceptOnce('ReplayDetection', 'upsert', fail, (_, { iss }) => iss.endsWith(` ${key.jkt}`))
    expect((await issuer.rotate(key, next, old)).status).toBe(500)
    expect((await issuer.rotate(key, next, old)).status).toBe(200)
  })
})

describe('createIssuerChecks', () => {
  test('a retry succeeds though the deadline passes during rotate', async () => {
    const key = await newKey()
    const { verifyChain } = createIssuerChecks(clock)
    const send = async (to, rotate) => {
      const request = { url: `${issuer.url}/token`, envelope: await issuer.chain(key, to, 'token') }
      return verifyChain(request, () => ({ jkt: key.jkt }), rotate)
    }
    await expect(send(next, fail)).rejects.toThrow('disk full')
    elapsed = 45_000
    const verdict = await send(next, (_, jkt) => {
      elapsed = 61_000
      return { jkt }
    })
    expect(verdict).toMatchObject({ ok: true, jkt: next.jkt })
  })

  test('rotate does not begin after the deadline', async () => {
    const key = await newKey()
    const find = vi.fn(() => {
      if (find.mock.calls.length > 1) elapsed = 61_000
      return { jkt: key.jkt }
    })
    const rotate = vi.fn()
    const request = { url: `${issuer.url}/token`, envelope: await issuer.chain(key, next, 'token') }
    expect(await createIssuerChecks(clock).verifyChain(request, find, rotate)).toMatchObject({ status: 503 })
    expect(rotate).not.toHaveBeenCalled()
  })

  test('a repeat that waited gets the successor, and a rotation to another key does not', async () => {
    const key = await newKey()
    for (const [winner, expected] of [
      [next, { ok: true, stored: { jkt: next.jkt } }],
      [other, { reason: 'token_replayed' }],
    ]) {
      const find = vi.fn(() => ({ jkt: winner.jkt })).mockReturnValueOnce({ jkt: key.jkt })
      const request = { url: `${issuer.url}/token`, envelope: await issuer.chain(key, next, 'token') }
      expect(await createIssuerChecks().verifyChain(request, find, fail)).toMatchObject(expected)
    }
  })
})
