import fc from 'fast-check'
import { expect, test } from 'vitest'
import { env, epop, folder, issuer, ORDERS, partOf, privateJwk, save, token, trust } from './support.ts'

const wrap = (text: string, joint = '\n') => text.replace(/.{60}/g, `$&${joint}`)
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const signFrom = (stdin: string | Uint8Array) => epop(['sign', ORDERS, '--token-file', '-'], { stdin, env })
const ntkOf = ({ stdout }: { stdout: string }) => partOf(stdout, 1).ntk

const FORMS: Record<string, (value: string) => string | Uint8Array> = {
  'a header line': (value) => `Authorization: DPoP ${value}\r\n`,
  'a scheme': (value) => `bearer   ${value}`,
  quotes: (value) => ` "${value}"\n`,
  'typographic quotes': (value) => `“Authorization: Bearer ${value}”`,
  'wrapped lines': (value) => wrap(`Authorization: DPoP ${value}`, '\r\n   '),
  'shell continuations': (value) => wrap(value, '\\\n'),
  'a quoted mail': (value) => `> ${wrap(value, '\n> ')}`,
  'a code fence': (value) => `\`\`\`text\n${value}\n\`\`\``,
  'invisible characters': (value) => `\u00a0${wrap(value, '\u200b')}\x1a`,
  'a byte-order mark': (value) => `\ufeff${value}`,
  'UTF-16': (value) => utf16(`\ufeff${value}\r\n`),
  'UTF-16 without a mark': (value) => utf16(value),
  'big-endian UTF-16': (value) => utf16(`\ufeff${value}`).swap16(),
  'a token response': (value) =>
    JSON.stringify({ access_token: value, refresh_token: 'other' }, undefined, 2),
  'an environment file': (value) => `# for tests\nexport EPOP_TOKEN='${value}'`,
  'a curl command': (value) => `curl ${ORDERS} \\\n -H 'authorization: DPoP ${value}' \\\n -H 'accept: */*'`,
  'the output of curl -v': (value) => `> GET / HTTP/1.1\n> Authorization: DPoP ${value}\n> \n< HTTP/1.1 401`,
  'other headers': (value) => `Proxy-Authorization: Basic eA==\nAuthorization: DPoP ${value}\nAccept: */*`,
}

test.each(Object.entries(FORMS))('finds a token in %s', async (_, form) => {
  for (const value of [token, `${'Kz~8mXK1.Eal+yz/'.repeat(5)}==`]) {
    expect(ntkOf(await signFrom(form(value)))).toBe(value)
  }
})

test('a token file comes before the environment', async () => {
  expect(ntkOf(await epop(['sign', ORDERS], { env }))).toBe(token)
  expect(ntkOf(await epop(['sign', ORDERS, '--token-file', save('other')], { env }))).toBe('other')
})

const envelope = (await issuer.headers('GET', ORDERS)).authorization as string

test.each([
  ['is empty', ' \r\n'],
  ['is empty', 'Authorization: Bearer'],
  ['more in it than one credential', `${token}\n${token}`],
  ['more in it than one credential', `token\n${token}`],
  ['more in it than one credential', 'Basic dXNlcjpwYXNz'],
  ['more in it than one credential', `${token}\nthanks`],
  ['more than one Authorization', `Authorization: DPoP ${token}\nAuthorization: DPoP ${token}`],
  ['cut short', `${token.slice(0, 80)}…`],
  ['stray quote', `"${token}`],
  ['not valid JSON', `{"access_token":"${token}"`],
  ['without an access_token', JSON.stringify(privateJwk)],
  ['is a PEM file', `-----BEGIN PRIVATE KEY-----\n${privateJwk.d}\n-----END PRIVATE KEY-----`],
  ['not an access token', envelope],
  ['not text', Buffer.from([0xc3, 0x28])],
  ['larger than 256 KiB', 'a'.repeat(300_000)],
])('says that a token: %s', async (cause, stdin) => {
  const { code, stdout, stderr } = await signFrom(stdin)
  expect({ code, stdout }).toEqual({ code: 3, stdout: '' })
  expect(stderr).toContain(cause)
  expect(stderr).not.toMatch(/[\w-]{20}/)
})

test.each([
  [['frobnicate'], 2, 'start with one of'],
  [['keygen', '-'], 2, 'never printed'],
  [['keygen', '--alg', 'HS256'], 2, '--alg must be one of'],
  [['keygen', `${folder}/no/key`], 3, 'no such file or folder'],
  [['sign'], 2, 'give one URL'],
  [['sign', 'api.test/orders'], 2, 'full http(s):// URL'],
  [['sign', 'https://user:secret@api.test/'], 2, 'no user name'],
  [['sign', ORDERS, '--sceme', 'dpop'], 2, '--sceme is no option'],
  [['sign', ORDERS, '--key', '--id', '1'], 2, '--key needs a value'],
  [['sign', ORDERS, '--json=yes'], 2, '--json takes no value'],
  [['sign', ORDERS, '-X', 'GET', '-X', 'PUT'], 2, '--method is given twice'],
  [['sign', ORDERS, '--key', folder], 3, 'it is a folder'],
  [['sign', ORDERS, '--scheme', 'dpop', '--id', '1'], 2, '--id needs EPOP'],
  [['sign', ORDERS, '--scheme', 'dpop', '--cnonce-step', '1'], 2, 'need EPOP'],
  [['sign', ORDERS, '--scheme', 'dpop', '--no-token', '--token-file', '-'], 2, 'cannot stand beside'],
  [['sign', ORDERS, '--nonce', 'n'], 2, 'need --scheme DPoP'],
  [['sign', ORDERS, '--cnonce-seed', 'short'], 2, '32 bytes'],
  [['sign', ORDERS, '--key', '-', '--token-file', '-'], 2, 'only one thing'],
  [['inspect', '--url', ORDERS], 2, 'both --url and --issuer'],
  [['inspect', '--url', ORDERS, '--issuer', 'login'], 2, '--issuer must be an https URL'],
  [['inspect', '--url', ORDERS, ...trust], 2, 'that is a key'],
  [['inspect', '--url', ORDERS, ...trust, '--client-id', 'api'], 2, 'EPOP_CLIENT_SECRET'],
  [['inspect', token, '--url', ORDERS, ...trust, '--scope', 'a"b'], 2, '"scope"'],
  [['inspect', token, '--url', ORDERS, '--issuer', 'a', '--jwks', save('{}')], 3, 'no JWK Set'],
  [['inspect', token, '--url', ORDERS, '--issuer', 'a', '--jwks', save('{"kty":"ec"}')], 3, 'no public key'],
  [
    ['inspect', token, '--url', ORDERS, '--issuer', 'a', '--cat-keys', save('{"kty":"OCT"}')],
    2,
    '--cat-keys file',
  ],
  [['inspect', token, '--token-file', save(token)], 2, 'proof that is alone'],
  [['inspect', token, '--at', '01/02/2030'], 2, '--at must be'],
  [['inspect', token, '--max-age', '0'], 2, '--max-age must be'],
  [['inspect', 'mistyped.txt', '--url', ORDERS, ...trust], 3, 'names no file'],
])('names the cause of a mistake (%#)', async (args, code, cause) => {
  const result = await epop(args, { env, stdin: JSON.stringify(privateJwk) })
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(cause) })
})

test('says where a token can come from, as JSON if asked', async () => {
  const result = await epop(['sign', ORDERS, '--json', '--key', env.EPOP_KEY_FILE])
  expect(result.json()).toEqual({ error: 'usage', message: expect.stringContaining('EPOP_TOKEN') })
})

test('a secret in the wrong place is never quoted back', async () => {
  const secret = 'S3cr3t_opaque-token'
  const places = [
    [secret],
    ['sign', secret],
    ['sign', ORDERS, secret],
    ['sign', ORDERS, `--${secret}`],
    ['sign', ORDERS, `--token=${secret}`],
    ...['--key', '--token-file', '--scheme', '-X', '--cnonce-seed'].map((name) => [
      'sign',
      ORDERS,
      name,
      secret,
    ]),
    ['inspect', secret],
  ]
  for (const args of places) {
    const { code, stdout, stderr } = await epop([...args, '--json'], { env })
    expect([2, 3]).toContain(code)
    expect(stdout + stderr).not.toContain('S3cr3t')
  }
})

test('no input gives an unexpected error', async () => {
  const piece = fc.constantFrom('Authorization:', 'DPoP:', 'EPOP ', '\n', '"', '{', '.', token, envelope)
  const text = fc.array(fc.oneof(piece, fc.string(), fc.base64String())).map((pieces) => pieces.join(''))
  await fc.assert(
    fc.asyncProperty(fc.oneof(text, fc.uint8Array()), async (stdin) => {
      expect([0, 1, 3, 4]).toContain((await epop(['inspect', '--url', ORDERS, ...trust], { stdin })).code)
    }),
  )
})
