import { createServer } from 'node:http'
import { describeKey } from '@epop/client'
import { chooseSaslMechanism, createSaslResponse, readSaslChallenge, verifySasl } from '@epop/transports/sasl'
import { describe, expect, it, onTestFinished } from 'vitest'
import { base64, MAIL, startImap } from './support/imap.ts'
import { createWorld, issuer, serve, signer, thiefKeys } from './support/world.ts'

const address = { host: 'mail.example.com', port: 993 }
const openidConfiguration = 'https://login.example.com/.well-known/openid-configuration'
const responseOf = async (options = {}) => createSaslResponse({ ...(await signer()), res: MAIL, ...options })

describe.each([
  ['OAUTHEPOP', undefined],
  ['OAUTHBEARER', ['PLAIN', 'OAUTHBEARER']],
])('over a socket, as %s', (mechanism, offered) => {
  async function logIn(options, { verifier } = createWorld()) {
    const imap = await startImap(
      verifier,
      { ...address, openidConfiguration, rule: { scope: 'use' } },
      offered,
    )
    onTestFinished(imap.stop)
    const line = await imap.open()
    expect(chooseSaslMechanism(line.advertised)).toBe(mechanism)
    line.write(`a1 AUTHENTICATE ${mechanism} ${base64(await responseOf({ ...address, ...options }))}`)
    return { ...line, replies: imap.replies, answer: await line.read() }
  }

  it('logs in, with a token of 8 KB too', async () => {
    expect((await logIn({})).answer).toBe('a1 OK test-user')
    expect((await logIn(await signer('use', { groups: 'g'.repeat(6000) }))).answer).toBe('a1 OK test-user')
  })

  it('fails a stolen token with a challenge, which the client answers with %x01', async () => {
    const { answer, read, write, replies } = await logIn({ keyPair: thiefKeys })
    const { reply, ...error } = readSaslChallenge(Buffer.from(answer.slice(2), 'base64'))
    expect(error).toEqual({ status: 'invalid_token', scope: 'use', openidConfiguration })
    write(base64(reply))
    expect([await read(), replies]).toEqual(['a1 NO', ['AQ==']])
  })

  it("holds an opaque token to the key in the issuer's introspection answer", async () => {
    const cnf = { jkt: (await describeKey(issuer.keyPair)).jkt }
    const answer = JSON.stringify({
      active: true,
      token_type: 'DPoP',
      aud: issuer.options.audience,
      sub: 'opaque-user',
      scope: 'use',
      cnf,
    })
    const { port, stop } = await serve(
      createServer((_req, res) => res.setHeader('content-type', 'application/json').end(answer)),
    )
    onTestFinished(stop)
    const introspection = {
      clientId: 'mail',
      clientSecret: 's',
      endpoint: `http://127.0.0.1:${port}/`,
      mode: 'token',
    }
    const world = createWorld({ introspection })
    expect((await logIn({ accessToken: 'opaque' }, world)).answer).toBe('a1 OK opaque-user')
    expect((await logIn({ accessToken: 'opaque', keyPair: thiefKeys }, world)).answer).toMatch(/^\+ /)
    expect(world.lastReason()).toBe('key_mismatch')
  })
})

it('checks host and port when they are configured', async () => {
  const world = createWorld()
  const verify = async (sent, configured) =>
    verifySasl(world.verifier, await responseOf(sent), { res: MAIL, ...configured })
  expect((await verify({ ...address, host: 'MAIL.example.com' }, address)).ok).toBe(true)
  expect((await verify(address, {})).ok).toBe(true)
  for (const change of [
    { host: 'other.example.com' },
    { port: 143 },
    { host: undefined },
    { port: undefined },
  ]) {
    expect((await verify({ ...address, ...change }, address)).reason).toBe('res_mismatch')
    expect(world.lastReason()).toBe('res_mismatch')
  }
})

it("never takes an authzid on the client's word", async () => {
  const { verifier } = createWorld()
  const verify = async (authzid, options?) =>
    verifySasl(verifier, await responseOf({ authzid }), { res: MAIL, ...options })
  const forbidden = { ok: false, status: 403, reason: 'not_authorized' }
  expect(await verify('test-user')).toMatchObject({ ok: true, authzid: 'test-user' })
  expect(await verify('root')).toMatchObject(forbidden)
  const mayActAs = async (_auth, authzid) => authzid === 'cn=desk,o=shop'
  expect(await verify('cn=desk,o=shop', { mayActAs })).toMatchObject({ ok: true, authzid: 'cn=desk,o=shop' })
  expect(await verify('root', { mayActAs })).toMatchObject(forbidden)
  expect(await verify('root', { mayActAs: () => 'yes' })).toMatchObject(forbidden)
  expect(await verify('test-user', { rule: { authorize: () => false } })).toMatchObject(forbidden)
})

it('gives one challenge for a bearer token, an empty auth and a malformed message', async () => {
  const { verifier } = createWorld({ schemes: ['EPOP', 'Bearer'] })
  const asBearer = Buffer.from(await responseOf())
    .toString()
    .replace('auth=EPOP', 'auth=Bearer')
  const bareToken = `n,,\x01auth=Bearer ${(await signer()).accessToken}\x01\x01`
  for (const text of [asBearer, bareToken, 'n,,\x01auth=\x01\x01', '\x01', '']) {
    const { challenge } = await verifySasl(verifier, Buffer.from(text), { res: MAIL })
    expect(Buffer.from(challenge).toString()).toBe('{"status":"invalid_token"}')
  }
})

it('chooses OAUTHEPOP whenever the server advertises it', () => {
  expect(chooseSaslMechanism(['OAUTHBEARER', 'oauthepop'])).toBe('OAUTHEPOP')
  expect(chooseSaslMechanism(['PLAIN'])).toBeUndefined()
})

it('has a reply even for a garbled challenge', () => {
  for (const text of ['', '[]', '{"status":1}']) {
    expect(readSaslChallenge(Buffer.from(text))).toEqual({ reply: Uint8Array.of(1) })
  }
})

it("lets a server end the connection with the token's expirySignal", async () => {
  let time = Date.now()
  const now = () => time
  const imap = await startImap(createWorld({ now }).verifier, {}, undefined, now)
  onTestFinished(imap.stop)
  const { read, write } = await imap.open()
  write(
    `a1 AUTHENTICATE OAUTHEPOP ${base64(await responseOf(await signer('use', { exp: time / 1000 + 0.05 })))}`,
  )
  expect(await read()).toBe('a1 OK test-user')
  time += 60
  expect(await read()).toBe('')
})
