import { createPublicKey, generateKeyPairSync } from 'node:crypto'
import { jwtVerify } from 'jose'
import { expect, onTestFinished, test } from 'vitest'
import { listen, sendJson, textOf } from '../support/http.ts'
import { runRecipe } from '../support/recipe.ts'
import { API, bearer, dpop, epop, ISSUER, jwksOf, makeKey, token } from '../support/signer.ts'

const keys = { ES256: makeKey('ES256'), RS256: makeKey('RS256') }

test('the FAPI 2.0 settings take only live DPoP tokens under its algorithms', async () => {
  const jwk = { format: 'jwk' }
  const pair = { namedCurve: 'P-256', privateKeyEncoding: jwk, publicKeyEncoding: jwk }
  const { privateKey, publicKey } = generateKeyPairSync('ec', pair)
  const issuer = await listen(async (req, res) => {
    const { url } = issuer
    if (req.url === '/keys') return sendJson(res, jwksOf(keys))
    if (req.method === 'GET') {
      return sendJson(res, {
        issuer: url,
        jwks_uri: `${url}/keys`,
        introspection_endpoint: `${url}/introspect`,
      })
    }
    const form = new URLSearchParams(await textOf(req))
    // The profile wants the issuer's name as the assertion's audience.
    await jwtVerify(form.get('client_assertion'), createPublicKey({ key: publicKey, ...jwk }), {
      audience: url,
    })
    const claims = JSON.parse(Buffer.from(form.get('token').split('.')[1], 'base64url'))
    sendJson(res, { ...claims, token_type: 'DPoP', active: claims.jti !== 'revoked' })
  })
  onTestFinished(issuer.close)
  const { auth } = await runRecipe(
    'docs/providers.md',
    'FAPI 2.0',
    { [ISSUER]: issuer.url },
    { clientId: 'api', privateKey },
  )

  const iat = Math.floor(Date.now() / 1000)
  const mint = (claims = {}, alg = 'ES256') =>
    token({ iss: issuer.url, aud: API, iat, exp: iat + 600, ...claims }, { kid: alg }, keys[alg])
  const verdict = async (headers, url = '/orders') =>
    (await auth.verifier.verifyRequest({ method: 'GET', url, headers })).reason ?? 200

  expect(await verdict(dpop({ iat, ntk: mint() }))).toBe(200)
  expect(await verdict(dpop({ iat, ntk: mint({ jti: 'revoked' }) }))).toBe('token_inactive')
  expect(await verdict(dpop({ iat, ntk: mint({}, 'RS256') }))).toBe('token_algorithm')
  const ntk = mint({ cnf: { jkt: keys.RS256.jkt } })
  expect(await verdict(dpop({ iat, ntk }, {}, keys.RS256))).toBe('proof_algorithm')
  expect(await verdict(epop({ iat, ntk: mint() }))).toBe('scheme_not_accepted')
  expect(await verdict(bearer(mint({ cnf: undefined })))).toBe('scheme_not_accepted')
  expect(await verdict({}, `/orders?access_token=${mint()}`)).toBe('no_credential')
})
