// RFC 8705 hashes a certificate's bytes and reads none of them, so any bytes stand for one here.
import { expect, test } from 'vitest'
import { bearer, clientKey, epop, sha256, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const [mine, other] = [Buffer.alloc(90, 0xfb), Buffer.alloc(90, 1)]
const pem = (der) =>
  `-----BEGIN CERTIFICATE-----\n${der.toString('base64').replace(/.{64}/g, '$&\n')}\n-----END CERTIFICATE-----\n`
const cnf = { 'x5t#S256': sha256(mine) }

test.each([
  ['DER', () => mine, 200],
  ['PEM', async () => pem(mine), 200],
  ['escaped PEM', () => encodeURIComponent(pem(mine)), 200],
  ['a chain that it leads', () => pem(mine) + pem(other), 200],
  ['a chain that another leads', () => pem(other) + pem(mine), 'key_mismatch'],
  ['another certificate', () => other, 'key_mismatch'],
  ['two headers', () => `${pem(mine)}, ${pem(other)}`, 'bound_token_as_bearer'],
  ['nothing', () => undefined, 'bound_token_as_bearer'],
  ['the thumbprint itself', () => sha256(mine), 'bound_token_as_bearer'],
  ['an exception', (request) => request.socket.getPeerCertificate(), 'bound_token_as_bearer'],
])('a certificate-bound token is judged by %s', async (_name, clientCertificate, verdict) => {
  expect(await harness({ clientCertificate }).check(bearer(token({ cnf })))).toBe(verdict)
})

test('is checked again when the token is cached, and needs the option', async () => {
  const { check } = harness({ clientCertificate: (request) => request.headers.certificate })
  const headers = bearer(token({ cnf }))
  expect(await check({ ...headers, certificate: pem(mine) })).toBe(200)
  expect(await check({ ...headers, certificate: pem(other) })).toBe('key_mismatch')
  expect(await harness({ schemes: ['Bearer'] }).check(headers)).toBe('bound_token_as_bearer')
})

test('lets no other token through', async () => {
  const { check } = harness({ clientCertificate: () => mine })
  expect(await check(bearer(token()))).toBe('bound_token_as_bearer')
  expect(await check(bearer(token({ cnf: { ...cnf, jkt: clientKey.jkt } })))).toBe('bound_token_as_bearer')
  expect(await check(epop({ ntk: token({ cnf }) }))).toBe('token_not_bound')
  expect(await check(bearer())).toBe('token_not_bound')
  expect(await harness({ clientCertificate: () => mine, schemes: ['Bearer'] }).check(bearer())).toBe(200)
})
