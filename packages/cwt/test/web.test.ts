import { backend } from '@epop/core/internal/crypto'
import { expect, it, vi } from 'vitest'
import { createCwt, verifyCwt } from '../src/index.ts'
import { key, map, reasonOf, secretKey, signingKey } from './setup.ts'

// What core uses on runtimes other than Node, where keys are imported and used through promises.
vi.mock('#crypto', () => import('../../core/src/crypto/web.ts'))

const es256 = signingKey('ES256')

it.each([es256, key, secretKey('HS384'), secretKey('HS512'), secretKey('HS256/64')])(
  'verifies $alg on WebCrypto alone',
  async (key) => {
    expect(backend.hasEd448).toBe(false)
    const token = await createCwt(map([1, 'issuer']), { key })
    expect(reasonOf(await verifyCwt(token, { keys: [key] }))).toBe('ok')
    token[token.length - 1] ^= 1
    expect(reasonOf(await verifyCwt(token, { keys: [key] }))).toBe('token_signature')
  },
)

it('is unavailable with a key that WebCrypto does not import', async () => {
  const token = await createCwt(map(), { key: es256 })
  expect(reasonOf(await verifyCwt(token, { keys: [{ ...es256, y: es256.x }] }))).toBe('keys_unavailable')
})
