import { expect, test, vi } from 'vitest'

const manifest = vi.hoisted(() => ({ version: '' }))
vi.mock('oidc-provider/package.json', () => ({ default: manifest }))
// Version 8 has none of these files.
vi.mock('oidc-provider/lib/helpers/grants.js', () => Promise.reject(new Error('not found')))
vi.mock('oidc-provider/lib/helpers/grant_common.js', () => Promise.reject(new Error('not found')))
vi.mock('oidc-provider/lib/helpers/grant_authorization.js', () => Promise.reject(new Error('not found')))
vi.mock('oidc-provider/lib/helpers/check_attest_binding.js', () => Promise.reject(new Error('not found')))

test.each(['8.8.1', '9.15.2', '9.16.0', '9.17.0', '19.16.1'])(
  'oidc-provider %s is refused by name',
  async (version) => {
    manifest.version = version
    const { enableEpop } = await import('../src/index.ts')
    expect(() => enableEpop({})).toThrow(`oidc-provider 9.16.1 or a later 9.16, but ${version} is installed`)
  },
)
