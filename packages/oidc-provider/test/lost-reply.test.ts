import { describe, expect, test, vi } from 'vitest'
import { INVALID_GRANT, newKey, startIssuer } from './setup.ts'

const [next, thief] = [await newKey(), await newKey()]

describe.each([false, true])('after a rotation (rotateRefreshToken: %s)', async (rotateRefreshToken) => {
  const issuer = await startIssuer({ config: { rotateRefreshToken } })

  async function rotated() {
    const { key, refresh_token: old } = await issuer.login()
    return { key, old, lost: await issuer.rotate(key, next, old) }
  }

  test('the new key gets through with the old refresh token, however many replies are lost', async () => {
    const { key, old, lost } = await rotated()
    for (const reply of [await issuer.rotate(key, next, old), await issuer.refresh(next, old)]) {
      expect(reply.refresh_token).toBe(lost.refresh_token)
      expect(await issuer.introspect(reply.access_token)).toMatchObject({
        active: true,
        cnf: { jkt: next.jkt },
      })
    }
    expect((await issuer.refresh(next, lost.refresh_token)).status).toBe(200)
  })

  test('the old refresh token gives no other key or client anything, and ends nothing', async () => {
    const { key, old, lost } = await rotated()
    const { length } = issuer.store.claims
    for (const reply of [
      await issuer.refresh(key, old),
      await issuer.refresh(thief, old),
      await issuer.rotate(key, thief, old),
      await issuer.rotate(next, thief, old),
      await issuer.refresh(next, old, { client: 'other' }),
    ]) {
      expect(reply).toMatchObject(INVALID_GRANT)
    }
    expect(issuer.store.claims).toHaveLength(length)
    await issuer.revoke(key, old)
    expect((await issuer.refresh(next, lost.refresh_token)).status).toBe(200)
  })

  test('a copy of the request that rotated, or of a repeat, is refused', async () => {
    const { key, refresh_token } = await issuer.login()
    for (const _ of ['rotation', 'repeat']) {
      const chain = await issuer.chain(key, next, refresh_token)
      expect((await issuer.refreshWith(chain)).status).toBe(200)
      expect(await issuer.refreshWith(chain)).toMatchObject(INVALID_GRANT)
    }
  })

  test('the way closes when the successor is replaced or revoked', async () => {
    const [first, second] = [await rotated(), await rotated()]
    const later = await (rotateRefreshToken
      ? issuer.refresh(next, first.lost.refresh_token)
      : issuer.rotate(next, await newKey(), first.lost.refresh_token))
    await issuer.revoke(next, second.lost.refresh_token)
    for (const { old } of [first, second])
      expect(await issuer.refresh(next, old)).toMatchObject(INVALID_GRANT)
    expect((await issuer.introspect(later.refresh_token)).active).toBe(true)
  })

  test('the key of a rotation that failed gets nothing once another has won', async () => {
    const { key, refresh_token } = await issuer.login()
    vi.spyOn(issuer.provider.RefreshToken.adapter, 'destroy').mockRejectedValueOnce(new Error('disk full'))
    expect((await issuer.rotate(key, thief, refresh_token)).status).toBe(500)
    expect((await issuer.rotate(key, next, refresh_token)).status).toBe(200)
    expect(await issuer.rotate(key, thief, refresh_token)).toMatchObject(INVALID_GRANT)
  })

  test('the reply goes out even if the way to the successor cannot be stored', async () => {
    const { key, refresh_token } = await issuer.login()
    const { adapter } = issuer.provider.ReplayDetection
    const upsert = adapter.upsert.bind(adapter)
    vi.spyOn(adapter, 'upsert').mockImplementationOnce(upsert).mockRejectedValueOnce(new Error('disk full'))
    const reply = await issuer.rotate(key, next, refresh_token)
    expect(issuer.reason()).toContain('disk full')
    expect((await issuer.refresh(next, reply.refresh_token)).status).toBe(200)
  })
})
