import { EXCHANGE_GRANT } from '@epop/oidc-provider'
import { describe, expect, test, vi } from 'vitest'
import { INVALID_GRANT, JWT_API, newKey, OPAQUE_API, startIssuer } from './setup.ts'

const issuer = await startIssuer({ config: { rotateRefreshToken: true } })
const [next, third] = [await newKey(), await newKey()]
const isActive = async (token) => (await issuer.introspect(token)).active
const type = 'urn:ietf:params:oauth:token-type:epop_access_token'
const exchange = (subject_token, actor_token) =>
  issuer.post('/token', {
    ...{ grant_type: EXCHANGE_GRANT, subject_token, subject_token_type: type },
    ...{ actor_token, actor_token_type: type },
  })

/** A session that was refreshed once and then moved to the key `next`. */
async function rotated(resource) {
  const key = await newKey()
  const code = await issuer.code({ resource })
  const first = await issuer.redeem(key, code, { resource })
  const second = await issuer.refresh(key, first.refresh_token, { resource })
  const delegated = await exchange(second.access_token, await issuer.chain(key, third, second.access_token))
  const current = await issuer.rotate(key, next, second.refresh_token, { resource })
  return { key, code, first, second, delegated, current }
}

describe.each([OPAQUE_API, JWT_API])('with tokens for %s', (resource) => {
  test.each([
    ['reusing an earlier refresh token', 400, (old) => issuer.refresh(old.key, old.first.refresh_token)],
    [
      'rotating an earlier refresh token',
      400,
      (old) => issuer.rotate(old.key, third, old.first.refresh_token),
    ],
    ['revoking an earlier refresh token', 200, (old) => issuer.revoke(old.key, old.first.refresh_token)],
    ['revoking its access token', 200, (old) => issuer.revoke(old.key, old.second.access_token)],
    ['revoking a token that it exchanged', 200, (old) => issuer.revoke(third, old.delegated.access_token)],
    ['redeeming its code again', 400, (old) => issuer.redeem(old.key, old.code)],
  ])('a retired key cannot end the session by %s', async (_, status, attempt) => {
    const session = await rotated(resource)
    expect((await attempt(session)).status).toBe(status)
    expect(await isActive(session.current.access_token)).toBe(true)
    expect((await issuer.refresh(next, session.current.refresh_token)).status).toBe(200)
  })

  test('a retired key can revoke its own token, and the new key ends them all', async () => {
    const { key, first, second, delegated, current } = await rotated(resource)
    await issuer.revoke(key, second.access_token)
    await issuer.revoke(third, delegated.access_token)
    const states = () => Promise.all([first, second, delegated].map((one) => isActive(one.access_token)))
    expect(await states()).toEqual([true, false, false])
    await issuer.revoke(next, current.access_token)
    expect(await states()).toEqual([false, false, false])
    expect(await issuer.refresh(next, current.refresh_token)).toMatchObject(INVALID_GRANT)
  })

  test('a retired key gets no new token by exchange', async () => {
    const { key, second } = await rotated(resource)
    const elsewhere = await issuer.redeem(key, await issuer.code())
    const bearer = await issuer.plainLogin({ resource })
    for (const [subject, actor] of [
      [second, elsewhere],
      [bearer, second],
    ]) {
      const reply = await exchange(subject.access_token, await issuer.envelope(key, actor.access_token))
      expect(reply).toMatchObject(INVALID_GRANT)
    }
  })
})

test('a key that the session returns to has its power again', async () => {
  const { key, current } = await rotated()
  const back = await issuer.rotate(next, key, current.refresh_token)
  await issuer.revoke(next, current.access_token)
  expect(await isActive(back.refresh_token)).toBe(true)
  await issuer.revoke(key, back.access_token)
  expect(await isActive(back.refresh_token)).toBe(false)
})

test('a key that logs in again under the same grant has its power again', async () => {
  const { key, code } = await rotated()
  const { adapter } = issuer.provider.AuthorizationCode
  await adapter.upsert('again', { ...(await adapter.find(code)), jti: 'again', consumed: undefined }, 60)
  const again = await issuer.redeem(key, 'again')
  await issuer.revoke(key, again.access_token)
  expect(await isActive(again.refresh_token)).toBe(false)
})

test.each([false, true])(
  'a rotation that failed retires nothing (refreshed since: %s)',
  async (refreshed) => {
    const { key, ...first } = await issuer.login()
    const { adapter } = issuer.provider.RefreshToken
    vi.spyOn(adapter, 'destroy').mockRejectedValueOnce(new Error('disk full'))
    expect((await issuer.rotate(key, next, first.refresh_token)).status).toBe(500)
    const latest = refreshed ? await issuer.refresh(key, first.refresh_token) : first
    // As when the used token expires.
    if (refreshed) await adapter.destroy(first.refresh_token)
    expect(await isActive(latest.refresh_token)).toBe(true)
    await issuer.revoke(key, latest.access_token)
    expect(await isActive(latest.refresh_token)).toBe(false)
  },
)
