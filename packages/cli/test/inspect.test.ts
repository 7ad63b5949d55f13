import { createEnvelope, createProof, describeKey } from '@epop/client'
import { describe, expect, test } from 'vitest'
import {
  env,
  epop,
  issuer,
  keyPair,
  ORDERS,
  privateJwk,
  save,
  serve,
  serveIssuer,
  token,
  trust,
  unsigned,
} from './support.ts'

const { jkt } = await describeKey(keyPair)
const rctx = { res: ORDERS, method: 'GET' }
const envelopeOf = (more = {}) => createEnvelope({ keyPair, accessToken: token, rctx, ...more })
const withClaims = async (claims: Record<string, unknown>, more = {}) =>
  envelopeOf({ accessToken: await issuer.token({ keyPair, claims }), ...more })

async function judge(stdin: string, args: string[] = [], trusted = trust, env = {}) {
  const result = await epop(['inspect', '--json', '--url', ORDERS, ...trusted, ...args], { stdin, env })
  return { code: result.code, ...result.json().verdict }
}

describe('decoding', () => {
  test('hides the nested token unless asked', async () => {
    const stdin = await envelopeOf()
    for (const format of [[], ['--json']]) {
      const { code, stdout } = await epop(['inspect', ...format], { stdin })
      expect(code).toBe(0)
      for (const shown of ['EPOP envelope', ORDERS, jkt]) expect(stdout).toContain(shown)
      for (const hidden of [...token.split('.'), 'test-user']) expect(stdout).not.toContain(hidden)
      const revealed = await epop(['inspect', '--reveal', ...format], { stdin })
      for (const shown of [token, 'test-user']) expect(revealed.stdout).toContain(shown)
    }
  })

  test('takes a file, an argument, or a header line without quotes', async () => {
    for (const args of [[save(token)], [token], ['Authorization:', 'DPoP', token]]) {
      const { credentials } = (await epop(['inspect', '--json', ...args])).json()
      expect(credentials).toMatchObject([{ kind: 'JWT', claims: { cnf: { jkt } } }])
    }
  })

  test('hides a private key that lacks its kty, or was encoded twice', async () => {
    for (const jwk of [{ ...privateJwk, kty: undefined }, JSON.stringify(privateJwk)]) {
      const { stdout } = await epop(['inspect', unsigned({ typ: 'dpop+jwt', alg: 'EdDSA', jwk }, {})])
      expect(stdout).toContain('[hidden')
      expect(stdout).not.toContain(privateJwk.d)
    }
  })

  test('never shows a private key', async () => {
    const stdin = unsigned({ typ: 'dpop+jwt', alg: 'EdDSA', jwk: privateJwk }, { cnf: { jwk: privateJwk } })
    for (const input of [stdin, JSON.stringify(privateJwk)]) {
      const { stdout } = await epop(['inspect', '--reveal'], { stdin: input })
      expect(stdout).toContain(jkt)
      expect(stdout).not.toContain(privateJwk.d)
    }
  })

  test('keeps control characters away from the terminal', async () => {
    const nasty = '\x1b]0;x\x07\x9b2J\x7f\u202e\u2028\u{e0041}\r\nACCEPTED'
    const stdin = await envelopeOf({
      rctx: { res: nasty, method: 'GET' },
      accessToken: unsigned({ alg: nasty }, { [nasty]: 1 }),
    })
    const args = ['inspect', '--reveal', '--url', ORDERS, ...trust]
    const [text, json] = [await epop(args, { stdin }), await epop([...args, '--json'], { stdin })]
    expect(text.stdout + json.stdout).toMatch(/^[ -~\n]+$/)
    expect(text.stdout).not.toMatch(/^\s*ACCEPTED/m)
    expect(json.json().credentials[0].claims.rctx.res).toBe(nasty)
  })

  test('copes with claims that are unreadable, absurd or very deep', async () => {
    const deep = Buffer.from(`{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}`).toString('base64url')
    const header = unsigned({ alg: 'none' }).split('.')[0]
    for (const [stdin, shown] of [
      [`${header}.${deep}.`, 'nested too deeply'],
      [`${header}.AAAA.`, 'cannot be read'],
      [unsigned({ alg: 'none' }, { iat: 1e300 }), '1e+300'],
    ]) {
      expect(await epop(['inspect'], { stdin })).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(shown ?? ''),
      })
    }
  })

  test('exits with 3 when nothing can be decoded', async () => {
    expect(await epop(['inspect'], { stdin: token.slice(0, 99) })).toMatchObject({ code: 3, stdout: '' })
  })
})

describe('verifying', () => {
  test.each([['epop'], ['dpop'], ['dpop', '--json']])(
    'accepts what sign prints (%#), and owns up to replay',
    async (...args) => {
      const { stdout } = await epop(['sign', ORDERS, '--scheme', ...args], { env })
      const verdict = await judge(stdout, ['--audience', 'https://api.test', '--scope', 'orders:read'])
      expect(verdict).toMatchObject({ code: 0, outcome: 'accepted' })
      expect(verdict.notChecked[0]).toMatch(/^replay/)
      expect(verdict.notChecked.join()).not.toContain('audience')
    },
  )

  test('says that it leaves the audience out when given none', async () => {
    const verdict = await judge(await withClaims({ aud: undefined }))
    expect(verdict).toMatchObject({
      code: 0,
      notChecked: expect.arrayContaining([expect.stringContaining('--audience')]),
    })
  })

  test.each([
    ['res_mismatch', () => envelopeOf({ rctx: { ...rctx, res: `${ORDERS}/` } }), [], ORDERS, `${ORDERS}/`],
    ['method_mismatch', envelopeOf, ['--method', 'post'], 'POST', 'GET'],
    ['id_mismatch', () => envelopeOf({ rctx: { ...rctx, id: '1' } }), ['--id', '2'], '2', '1'],
    ['token_audience', envelopeOf, ['--audience', 'other'], 'other', 'https://api.test'],
    ['token_issuer', () => withClaims({ iss: 'other' }), [], 'https://issuer.test', 'other'],
    ['key_mismatch', () => withClaims({ cnf: { jkt: 'other' } }), [], 'other', jkt],
    ['insufficient_scope', envelopeOf, ['--scope', 'a b', '--scope', 'c'], 'a b c', 'orders:read'],
  ])('explains %s with both values', async (reason, make, args, expected, received) => {
    const stdin = await make()
    expect(await judge(stdin, args)).toMatchObject({
      code: 1,
      outcome: 'refused',
      reason,
      expected,
      received,
    })
    const { stdout } = await epop(['inspect', '--url', ORDERS, ...trust, ...args], { stdin })
    expect(stdout.replace(/ +/g, ' ')).toContain(` Expected ${expected}\n Received ${received}\n Fix `)
  })

  test('judges a bare token as Bearer, and a lone proof with --token-file', async () => {
    expect((await judge(token)).reason).toBe('bound_token_as_bearer')
    expect((await judge(await issuer.token({ scheme: 'Bearer' }))).outcome).toBe('accepted')
    const proof = await createProof({ keyPair, accessToken: token, url: ORDERS, method: 'GET' })
    expect((await judge(proof)).reason).toBe('token_missing')
    expect((await judge(`DPoP: ${proof}`, ['--token-file', save(token)])).outcome).toBe('accepted')
  })

  test('says that a credential is stale, and can judge it as of its own time', async () => {
    const iat = Math.floor(Date.now() / 1000) - 7200
    const stdin = await withClaims({ iat, exp: iat + 60 }, { now: () => iat * 1000 })
    expect((await epop(['inspect', '--reveal'], { stdin })).stdout).toMatch(
      /is stale.*has expired.*--at iat/s,
    )
    expect(await judge(stdin)).toMatchObject({ code: 1, reason: 'proof_stale' })
    expect((await judge(stdin, ['--max-age', '9000'])).reason).toBe('token_expired')
    for (const at of ['iat', String(iat), new Date(iat * 1000).toISOString()]) {
      expect(await judge(stdin, ['--at', at])).toMatchObject({
        code: 0,
        at: new Date(iat * 1000).toISOString(),
      })
    }
    expect((await judge(stdin, ['--at', String(iat - 5), '--clock-skew', '0'])).reason).toBe(
      'proof_from_future',
    )
  })

  test("is undecided on a cnonce until told the server's settings", async () => {
    const seed = Buffer.alloc(32, 1).toString('base64url')
    const stdin = await envelopeOf({ cnonce: { step: 600, seed } })
    expect(await judge(stdin)).toMatchObject({ code: 4, fix: expect.stringContaining('--cnonce-seed') })
    expect(await judge(stdin, ['--cnonce-step', '600'])).toMatchObject({ code: 1, reason: 'cnonce_invalid' })
    expect((await judge(stdin, ['--cnonce-step', '600', '--cnonce-seed', seed])).code).toBe(0)
  })

  test("fetches the issuer's keys, and is undecided when it cannot", async () => {
    const [iss, broken] = [await serveIssuer(), await serve((_, response) => response.writeHead(500).end())]
    expect((await judge(await withClaims({ iss }), [], ['--issuer', iss])).code).toBe(0)
    const stdin = await withClaims({ iss: broken })
    expect(await judge(stdin, [], ['--issuer', broken])).toMatchObject({
      code: 4,
      reason: 'keys_unavailable',
    })
    expect((await judge(stdin, [], ['--issuer', broken, '--jwks', `${iss}/jwks`])).code).toBe(0)
  })

  test('is undecided on an opaque token, unless it may ask the issuer', async () => {
    const iss = await serveIssuer((basic) => ({
      active: basic === `Basic ${btoa('api:s')}`,
      aud: 'api',
      cnf: { jkt },
    }))
    const stdin = await envelopeOf({ accessToken: 'opaque' })
    expect(await judge(stdin)).toMatchObject({ code: 4, fix: expect.stringContaining('--client-id') })
    const verdict = await judge(stdin, ['--client-id', 'api'], ['--issuer', iss], { EPOP_CLIENT_SECRET: 's' })
    expect(verdict).toMatchObject({ code: 0, outcome: 'accepted' })
  })
})
