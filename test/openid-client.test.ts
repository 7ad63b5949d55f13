import { createClient } from '@epop/client'
import * as openid from 'openid-client'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { LATEST } from './support/frameworks.ts'
import { listen } from './support/http.ts'
import { startProvider } from './support/provider.ts'
import { API } from './support/signer.ts'

let issuer
let site
beforeAll(async () => {
  ;[issuer, site] = await Promise.all([startProvider('jwt'), listen()])
})
afterAll(() => Promise.all([issuer.close(), site.close()]))

describe.each(LATEST)('$name, with tokens from oidc-provider', (framework) => {
  function serve(options, rule = { scope: 'orders:read' }) {
    const verdicts = []
    const onEvent = (event) => verdicts.push(event.reason ?? event.type)
    const auth = framework.createAuth({
      issuer: issuer.url,
      audience: API,
      publicUrl: site.url,
      onEvent,
      ...options,
    })
    site.handler = framework.app({ before: [auth.metadata()], guards: [auth.protect(rule)] })
    return verdicts
  }
  const call = ({ accessToken, DPoP }) =>
    openid.fetchProtectedResource(
      issuer.config,
      accessToken,
      new URL(`${site.url}/orders?page=2`),
      'GET',
      null,
      undefined,
      { DPoP },
    )

  test('lets openid-client through', async () => {
    serve({ rfc9068: true })
    expect((await (await call(await issuer.obtain())).json()).auth.scheme).toBe('DPoP')
  })

  test('lets openid-client through after its nonce retry', async () => {
    const verdicts = serve({ nonce: { secret: 'n'.repeat(32) } })
    const held = await issuer.obtain()
    expect([(await call(held)).status, (await call(held)).status]).toEqual([200, 200])
    expect(verdicts).toEqual(['nonce_missing', 'accepted', 'accepted'])
  })

  test('sends challenges that openid-client can read', async () => {
    serve({}, { scope: 'admin' })
    const error = await call(await issuer.obtain()).catch((thrown) => thrown)
    expect(error.cause).toMatchObject([
      { scheme: 'dpop', parameters: { error: 'insufficient_scope', scope: 'admin' } },
    ])
  })

  test('takes the same DPoP-bound token in an envelope', async () => {
    serve({ cnonce: { required: true } })
    const { keyPair, accessToken } = await issuer.obtain()
    const response = await createClient({ keyPair, accessToken }).fetch(`${site.url}/orders`)
    expect((await response.json()).auth.scheme).toBe('EPOP')
  })
})
