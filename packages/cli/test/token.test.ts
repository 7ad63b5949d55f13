// `epop token` against a real issuer that knows only DPoP.
import { generateKeyPairSync } from 'node:crypto'
import { describeKey } from '@epop/client'
import { expect, test } from 'vitest'
import { JWT_API, startIssuer } from '../../oidc-provider/test/setup.ts'
import { env, epop, keyPair, partOf, save, serve } from './support.ts'

const SECRET = '#S3cr3t +/&%\\'
const signer = generateKeyPairSync('rsa', { modulusLength: 2048 })
const machine = { grant_types: ['client_credentials'], response_types: [], client_secret: SECRET }
const clients = [
  { ...machine, client_id: 'basic' },
  { ...machine, client_id: 'post', token_endpoint_auth_method: 'client_secret_post' },
  {
    ...machine,
    client_id: 'signed',
    token_endpoint_auth_method: 'private_key_jwt',
    jwks: { keys: [{ ...signer.publicKey.export({ format: 'jwk' }), kid: 'k1' }] },
  },
]
const dPoP = { nonceSecret: Buffer.alloc(32, 1), requireNonce: () => true }
const { url } = await startIssuer({ epop: false, config: { clients, features: { dPoP } } })
const ask = (args, { issuer = url, secret = '', stdin = '' } = {}) =>
  epop(['token', '--issuer', issuer, ...args], { env: { ...env, EPOP_CLIENT_SECRET: secret }, stdin })
const pem = save(signer.privateKey.export({ format: 'pem', type: 'pkcs8' }))

test.each([
  ['a secret in the environment', ['basic'], { secret: SECRET }],
  ['one in the body', ['post', '--secret-in', 'body'], { secret: SECRET }],
  ['one on standard input', ['basic', '--secret-file', '-'], { stdin: `${SECRET}\r\n`, secret: 'other' }],
  ['one in UTF-16', ['basic', '--secret-file', save(Buffer.from(`\ufeff${SECRET}\r\n`, 'utf16le'))]],
  ['one in a .env file', ['basic', '--secret-file', save(`A=1\r\nEPOP_CLIENT_SECRET='${SECRET}'\r\nB='2'`)]],
  ['a private key', ['signed', '--client-key', pem, '--client-key-id', 'k1']],
  ['an assertion for the endpoint', ['signed', '--client-key', pem, '--assertion-audience', `${url}/token`]],
])('gets a bound token with %s', async (_, client, options) => {
  const result = await ask(
    ['--resource', JWT_API, '--scope', 'orders:read', '--client-id', ...client],
    options,
  )
  expect(result).toMatchObject({ code: 0, stderr: '' })
  const { jkt } = await describeKey(keyPair)
  expect(partOf(result.json().access_token, 1)).toMatchObject({
    aud: JWT_API,
    scope: 'orders:read',
    cnf: { jkt },
  })
})

test.each([
  [1, 'Check --client-id', ['--client-id', 'basic'], { secret: 'S3cr3t' }],
  [1, 'Check --client-id', ['--client-id', 'basic']],
  [1, 'Check --resource', ['--client-id', 'basic', '--resource', 'urn:other'], { secret: SECRET }],
  [2, 'spelt as', [], { issuer: `${url}/?other` }],
  [4, 'it answered 404', [], { issuer: `${url}/other` }],
  [2, '--allow-http', [], { issuer: url.replace('127.0.0.1', '[::ffff:127.0.0.1]') }],
  [2, 'is no option', ['--client-secret', 'S3cr3t']],
  [2, 'cannot set client_secret', ['--param', 'client_secret=S3cr3t']],
  [2, 'NAME=VALUE', ['--param', 'S3cr3t']],
  [2, 'one name twice', ['--param', 'a=1', '--param', 'a=2']],
  [2, 'needs --client-id', ['--secret-file', '-']],
  [2, 'needs --client-key', ['--client-key-id', 'k1']],
  [2, '--assertion-audience needs', ['--client-id', 'post', '--assertion-audience', url]],
  [
    1,
    'Check --client-id',
    ['--client-id', 'signed', '--client-key', pem, '--assertion-audience', 'urn:other'],
  ],
  [2, '--secret-in needs', ['--client-id', 'post', '--secret-in', 'body']],
  [2, 'in place of a secret', ['--client-id', 'signed', '--client-key', pem, '--secret-file', '-']],
  [3, 'no such file', ['--client-id', 'basic', '--secret-file', 'S3cr3t']],
  [3, 'is empty', ['--client-id', 'basic', '--secret-file', save('\n')]],
  [3, 'on one line', ['--client-id', 'basic', '--secret-file', save('S3cr3t\nmore')]],
  [3, 'outside ASCII', ['--client-id', 'basic', '--secret-file', save('“S3cr3t”')]],
  [
    3,
    'leaves EPOP_CLIENT_SECRET empty',
    ['--client-id', 'basic', '--secret-file', save('EPOP_CLIENT_SECRET=')],
  ],
])('exits with %i and says: %s', async (code, cause, args, options) => {
  const result = await ask(args, options)
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(cause) })
  expect(result.stderr).not.toContain('S3cr3t')
})

/** An issuer whose token endpoint answers with `reply(request, body)`. */
async function serveAnswer(status, reply) {
  const issuer = await serve(async (request, response) => {
    const isToken = request.method === 'POST'
    const body = Buffer.concat(await request.toArray()).toString()
    response.writeHead(isToken ? status : 200, { 'content-type': 'application/json' })
    response.end(
      JSON.stringify(isToken ? reply(request, body) : { issuer, token_endpoint: `${issuer}/token` }),
    )
  })
  return issuer
}

test('prints no token that is not bound, and takes an outage for one', async () => {
  const issuer = await serveAnswer(200, () => ({ access_token: 'S3cr3t', token_type: 'Bearer' }))
  expect(await ask([], { issuer })).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('did not bind'),
  })
  expect((await ask([], { issuer: await serveAnswer(503, () => ({ error: 'busy' })) })).code).toBe(4)
})

test('sends no secret without --client-id, and prints none that the issuer quotes', async () => {
  const seen = []
  const issuer = await serveAnswer(400, ({ headers: { authorization = '' } }, body) => {
    seen.push(authorization + body)
    const basic = authorization.slice('Basic '.length)
    return { error: 'no', error_description: `${basic} ${body}` }
  })
  await ask([], { issuer, secret: SECRET })
  expect(seen[0]).not.toMatch(/Basic|S3cr3t/)
  for (const place of ['header', 'body']) {
    const { stderr } = await ask(['--client-id', 'a', '--secret-in', place], {
      issuer,
      secret: `${SECRET}-_.`,
    })
    expect(stderr).toContain('the issuer refused: no')
    expect(stderr).not.toMatch(/S3cr3t|YTol/)
  }
})
