import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { runRecipe } from '../support/recipe.ts'
import { hasRedis, startRedis } from '../support/redis.ts'
import { clientKey, epop, ISSUER, OPTIONS, thiefKey, token } from '../support/signer.ts'

test.skipIf(!hasRedis)(
  'a Redis set stops a key, a user or a token at once, and gives 503 when it is down',
  async () => {
    const server = await startRedis()
    onTestFinished(server.stop)
    const redis = new Redis(server.url).on('error', () => {})
    onTestFinished(() => redis.disconnect())
    const replacements = { 'strictTokens: true,': 'strictTokens: true, ...fixed,' }
    const { auth } = await runRecipe('docs/providers.md', 'Stop a key or a user at once', replacements, {
      redis,
      fixed: OPTIONS,
    })
    const check = async (headers) =>
      (await auth.verifier.verifyRequest({ method: 'GET', url: '/orders', headers })).reason ?? 200
    const other = token({ sub: 'user-2', jti: 'token-2', cnf: { jkt: thiefKey.jkt } })

    for (const member of [`key:${clientKey.jkt}`, `user:${ISSUER} user-1`, `token:${ISSUER} token-1`]) {
      expect(await check(epop())).toBe(200)
      await server.command('SADD', 'revoked', member)
      expect([await check(epop()), await check(epop({ ntk: other }, {}, thiefKey))]).toEqual([
        'token_revoked',
        200,
      ])
      await server.command('SREM', 'revoked', member)
    }
    redis.disconnect()
    expect(await check(epop())).toBe('revocation_unavailable')
  },
)
