import { once } from 'node:events'
import { connect } from 'node:net'
import { PassThrough, Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createAdapter, createVerifier } from '@epop/core'
import { hashWhileRead } from '@epop/core/internal/wire'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { digestOf, hashesOf, PROTOCOLS, signed, signedBody } from '../../../test/support/bind.ts'
import { textOf } from '../../../test/support/http.ts'
import {
  API,
  bearer,
  dpop,
  envelope,
  epop,
  NOW,
  OPTIONS,
  sha256,
  token,
} from '../../../test/support/signer.ts'

const events = []
const verifier = createVerifier({
  ...OPTIONS,
  schemes: ['EPOP', 'DPoP', 'Bearer'],
  onEvent: (event) => events.push(event),
})
const KEY = { 'idempotency-key': 'k1' }
const BY_KEY = { bind: { headers: ['Idempotency-Key'] } }
const BY_BODY = { bind: { body: true, maxBodyBytes: 20 } }

const plain = (headers, more?) => ({ method: 'POST', url: '/orders', headers, ...more })
const fetched = (headers, body) =>
  new Request(`${API}/orders`, { method: 'POST', headers, body, duplex: 'half' })
const streamed = (headers) => Object.assign(new PassThrough(), plain(headers))
const reasonOf = async (request, rule?) => (await verifier.verifyRequest(request, rule)).reason ?? 'accepted'

describe.each(['EPOP', 'DPoP'])('headers with %s', (scheme) => {
  const sign = (headers, hdr?) => signed(headers, { scheme, hdr })

  test('a bound header must be sent, listed and unchanged', async () => {
    expect(await reasonOf(plain(sign(KEY)), BY_KEY)).toBe('accepted')
    expect(await reasonOf(plain(sign(KEY, {})), BY_KEY)).toBe('header_not_bound')
    expect(await reasonOf(plain(sign({}, hashesOf(KEY))), BY_KEY)).toBe('header_mismatch')
    expect(await reasonOf(plain({ ...sign(KEY), 'idempotency-key': 'secret' }), BY_KEY)).toBe(
      'header_mismatch',
    )
    expect(events.at(-1)).toMatchObject({
      status: 401,
      expected: 'idempotency-key',
      received: 'another value',
    })
  })

  test('a proof without hdr binds nothing', async () => {
    const credential =
      scheme === 'EPOP' ? epop({ rctx: { res: `${API}/orders`, method: 'POST' } }) : dpop({ htm: 'POST' })
    expect(await reasonOf(plain({ ...KEY, ...credential }), BY_KEY)).toBe('header_not_bound')
  })

  test('a listed header must match on a route without bind', async () => {
    expect(await reasonOf(plain(sign(KEY)))).toBe('accepted')
    expect(await reasonOf(plain({ ...sign(KEY), 'idempotency-key': 'k2' }))).toBe('header_mismatch')
    expect(await reasonOf(plain(sign({}, { empty: sha256('') })))).toBe('header_mismatch')
    expect(await reasonOf(plain(sign({ empty: '' })))).toBe('accepted')
  })

  test.each([
    [null],
    [[]],
    ['a'],
    [{ a: 1 }],
    [{ a: 'x', B: 'x' }],
    [{ ':path': 'x' }],
    [{ 'a b': 'x' }],
    [{ '': 'x' }],
  ])('hdr %j is malformed', async (hdr) =>
    expect(await reasonOf(fetched(sign({}, hdr)))).toBe('proof_malformed'),
  )

  test.each(['__proto__', 'constructor', 'get'])('%s is a name like any other', async (name) => {
    const hdr = Object.fromEntries([[name, sha256('x')]])
    expect(await reasonOf(plain(sign({}, hdr)))).toBe('header_mismatch')
    expect(await reasonOf(plain(sign({}, {})), { bind: { headers: [name] } })).toBe('header_not_bound')
    const request = fetched([...Object.entries(sign({}, hdr)), [name, 'x']])
    expect(await reasonOf(request, { bind: { headers: [name] } })).toBe('accepted')
  })

  test('a value is hashed as its bytes', async () => {
    const bytes = Buffer.from('café').toString('latin1')
    expect(await reasonOf(plain(sign({ note: bytes }, { note: sha256('café') })))).toBe('accepted')
    expect(await reasonOf(plain(sign({ note: 'café' }, { note: sha256('café') })))).toBe('header_mismatch')
    // U+0141 would become "A" if it were cut to a byte.
    for (const note of [sha256('A'), sha256('Ł')])
      expect(await reasonOf(plain(sign({ note: 'Ł' }, { note })))).toBe('header_mismatch')
  })
})

describe('the rule', () => {
  test.each([
    [undefined, '"bind" is undefined'],
    [true, '"bind" must be an object'],
    [null, '"bind" must be an object'],
    [{}, 'must have "headers" or "body"'],
    [{ header: ['a'] }, '"bind.header" is not known'],
    [{ headers: 'a' }, 'must be a list'],
    [{ headers: undefined, body: true }, '"bind.headers" is undefined'],
    [{ headers: ['a'], body: undefined }, '"bind.body" is undefined'],
    [{ headers: ['a b'] }, 'must be header names'],
    [{ headers: ['Authorization'] }, 'must be header names'],
    [{ headers: ['dpop'] }, 'must be header names'],
    [{ body: 'yes' }, 'must be a boolean'],
    [{ headers: ['a'], maxBodyBytes: 1 }, 'needs "body"'],
    [{ body: true, maxBodyBytes: -1 }, 'must be a whole number'],
    [{ body: true, maxBodyBytes: 2 ** 30 }, 'less than 1 GiB'],
  ])('bind: %j throws', (bind, message) => expect(() => verifier.prepare({ bind })).toThrow(message))

  test('refuses Bearer, and cannot list it', async () => {
    const result = await verifier.verifyRequest(plain({ ...KEY, ...bearer() }), BY_KEY)
    expect(result.reason).toBe('scheme_not_accepted')
    expect(result.headers['WWW-Authenticate']).not.toContain('Bearer')
    const { auth } = await verifier.verifyRequest(plain({ ...KEY, ...bearer() }))
    expect((await verifier.authorize(auth, BY_KEY)).reason).toBe('scheme_not_accepted')
    expect(() => verifier.prepare({ ...BY_KEY, schemes: ['EPOP', 'Bearer'] })).toThrow('cannot accept Bearer')
    expect(() => createVerifier({ ...OPTIONS, schemes: ['Bearer'] }).prepare(BY_KEY)).toThrow(
      'needs EPOP or DPoP',
    )
    expect(await reasonOf(plain(signed(KEY)), { ...BY_KEY, schemes: ['EPOP'] })).toBe('accepted')
  })

  test('optional lets only a request without a credential skip it', async () => {
    const rule = { ...BY_BODY, optional: true }
    expect(await verifier.verifyRequest(streamed({}), rule)).toMatchObject({ ok: true, auth: undefined })
    expect(await reasonOf(fetched(signedBody('a'), Buffer.from('b')), rule)).toBe('body_mismatch')
  })

  test('is for HTTP only, where a proof that lists a header never matches', async () => {
    const context = { res: 'urn:a', method: 'SEND' }
    await expect(verifier.verifyEnvelope(envelope({ rctx: context }), context, BY_KEY)).rejects.toThrow(
      'HTTP only',
    )
    const { auth } = await verifier.verifyEnvelope(envelope({ rctx: context }), context)
    await expect(verifier.authorize(auth, BY_KEY)).rejects.toThrow('HTTP only')
    const listing = envelope({ rctx: { ...context, hdr: hashesOf(KEY) } })
    expect((await verifier.verifyEnvelope(listing, context)).reason).toBe('header_mismatch')
  })

  test('a generic proof binds headers over HTTP', async () => {
    const generic = createVerifier({ ...OPTIONS, genericDpop: true, contextTypes: [{ type: 'job' }] })
    const actx = { type: 'job' }
    const claims = { htu: undefined, htm: undefined, actx }
    const verify = (hdr) =>
      generic.verifyRequest(plain({ ...KEY, ...dpop({ ...claims, hdr }, { typ: 'dpop-proof+jwt' }) }), {
        ...BY_KEY,
        actx,
      })
    expect((await verify(hashesOf(KEY))).ok).toBe(true)
    expect((await verify(undefined)).reason).toBe('header_not_bound')
    await expect(generic.verifyProof({ token: token(), proof: 'a' }, actx, BY_KEY)).rejects.toThrow(
      'HTTP only',
    )
  })
})

describe('Content-Digest', () => {
  // RFC 9530 §2, B.1, B.2 and Appendix D.
  const HELLO = '{"hello": "world"}'
  const SHA_256 = 'sha-256=:RK/0qy18MlBSVnWgjwz6lZEWjP/lF5HF9bvEF8FabDg=:'
  const SHA_512 =
    'sha-512=:YMAam51Jz/jOATT6/zvHrLVgOYTGFy1d6GJiOHTohq4yP+pgk4vf2aCsyRZOtw8MjkM7iw7yZ/WkppmM44T3qg==:'
  const check = (header, body = `${HELLO}\n`) =>
    reasonOf(plain(signed({ 'content-digest': header }), { bodySource: Buffer.from(body) }), BY_BODY)

  test.each(
    [
      [SHA_256],
      [SHA_512],
      [`${SHA_256}, ${SHA_512}`],
      [`md5=:Sd/dVLAcvNLSq16eXua5uQ==:,\t${SHA_256};a=1`],
      [SHA_256.replace(/=:$/, ':')],
      ['sha-256=:47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=:', ''],
      ['sha-256=:X48E9qOokqqrvdts8nOJRJN3OWDUoyWxBf7kbu9DBPE=:', HELLO],
    ].map(([header, body]) => ({ header, body })),
  )('accepts $header', async ({ header, body }) => expect(await check(header, body)).toBe('accepted'))

  test.each([
    '',
    'md5=:Sd/dVLAcvNLSq16eXua5uQ==:',
    SHA_256.toUpperCase(),
    SHA_256.replaceAll(':', ''),
    SHA_256.replaceAll('/', '_'),
    `${SHA_256}x`,
    `${SHA_256},`,
    `"${SHA_256}`,
  ])('cannot use "%s"', async (header) => expect(await check(header)).toBe('digest_invalid'))

  test('every digest must match', async () => {
    expect(await check(`${SHA_256}, ${digestOf('', 'sha-512')}`)).toBe('body_mismatch')
    expect(await check(`${digestOf('')}, ${SHA_512}`)).toBe('body_mismatch')
  })

  test('an unusable one does not spend the proof', async () => {
    const request = plain(signed({ 'content-digest': 'x' }))
    expect(await reasonOf(request, BY_BODY)).toBe('digest_invalid')
    expect(await reasonOf(request)).toBe('accepted')
  })

  test.each(['content-digest', 'content-type', 'content-encoding'])('%s must be listed', async (name) => {
    const headers = { 'content-digest': digestOf('a'), 'content-type': 'a/b', 'content-encoding': 'br' }
    const { [name]: _, ...hdr } = hashesOf(headers)
    expect(await reasonOf(fetched(signed(headers, { hdr }), 'a'), BY_BODY)).toBe('header_not_bound')
    expect(events.at(-1).expected).toBe(name)
  })
})

describe('the body', () => {
  const bytes = (text) => Buffer.from(text)
  const SOURCES = {
    'a Fetch request': (headers, body) => fetched(headers, ReadableStream.from([...body].map(bytes))),
    'a Node stream': (headers, body) => streamed(headers).end(body),
    bytes: (headers, body) => plain(headers, { bodySource: bytes(body) }),
  }

  describe.each(Object.entries(SOURCES))('of %s', (_, make) => {
    test('may be as long as the limit', async () => {
      const full = 'abcdefghij'.repeat(2)
      expect(await reasonOf(make({ ...signedBody(full), 'content-length': '20' }, full), BY_BODY)).toBe(
        'accepted',
      )
      const result = await verifier.verifyRequest(make(signedBody(`${full}!`), `${full}!`), BY_BODY)
      expect(result).toMatchObject({ status: 413, reason: 'body_too_large' })
      expect(Object.keys(result.headers)).not.toContain('WWW-Authenticate')
    })

    test('is not judged by Content-Length', async () => {
      const lying = (signedText, length, body) =>
        reasonOf(make({ ...signedBody(signedText), 'content-length': length }, body), BY_BODY)
      expect(await lying('', '0', 'evil')).toBe('body_mismatch')
      expect(await lying('pay', '3', 'pay more')).toBe('body_mismatch')
      expect(await lying('pay', '0', 'pay')).toBe('body_mismatch')
      expect(await lying('pay', '3', 'a'.repeat(21))).toBe('body_too_large')
    })

    test('can be bound by authorize, with its own limit', async () => {
      const accepted = async (body) => (await verifier.verifyRequest(make(signedBody('pay'), body))).auth
      const auth = await accepted('pay')
      const results = await Promise.all([
        verifier.authorize(auth, BY_BODY),
        verifier.authorize(auth, BY_BODY),
      ])
      expect(results.map(({ ok }) => ok)).toEqual([true, true])
      expect((await verifier.authorize(auth, { bind: { body: true, maxBodyBytes: 2 } })).status).toBe(413)
      expect((await verifier.authorize(auth, BY_KEY)).reason).toBe('header_not_bound')
      expect((await verifier.authorize(await accepted('pax'), BY_BODY)).reason).toBe('body_mismatch')
    })

    test('is not refused for the lower limit of an earlier rule', async () => {
      const { auth } = await verifier.verifyRequest(make(signedBody('pay'), 'pay'))
      expect((await verifier.authorize(auth, { bind: { body: true, maxBodyBytes: 1 } })).status).toBe(413)
      expect((await verifier.authorize(auth, BY_BODY)).ok).toBe(true)
    })
  })

  test.each([false, true])('a signed start does not vouch for the rest, sent late: %s', async (isLate) => {
    for (const length of [19, 20]) {
      const start = 'a'.repeat(length)
      const request = streamed(signedBody(start))
      const verifying = verifier.verifyRequest(request, BY_BODY)
      if (isLate)
        await vi.waitUntil(() => request.listenerCount('readable'), { interval: 1, timeout: 20_000 })
      request.write(`${start}evil`)
      const result = await verifying
      expect([result.reason, result.headers.Connection]).toEqual(['body_too_large', undefined])
    }
  })

  test('bytes that are reused are hashed again', async () => {
    const bodySource = bytes('pay')
    expect(await reasonOf(plain(signedBody('pay'), { bodySource }), BY_BODY)).toBe('accepted')
    bodySource.write('pax')
    expect(await reasonOf(plain(signedBody('pay'), { bodySource }), BY_BODY)).toBe('body_mismatch')
  })

  test('an empty stream that ends during its first read is left for the parser', async () => {
    const request = Object.assign(new Readable({ read: () => request.push(null) }), plain(signedBody('')))
    expect(await reasonOf(request, { bind: { body: true, maxBodyBytes: undefined } })).toBe('accepted')
    await nextTurn()
    expect(request.readableEnded).toBe(false)
  })

  test('the default limit is 1 MiB', async () => {
    const verify = (body) => reasonOf(fetched(signedBody(body), body), { bind: { body: true } })
    expect(await verify(Buffer.alloc(2 ** 20))).toBe('accepted')
    expect(await verify(Buffer.alloc(2 ** 20 + 1))).toBe('body_too_large')
  })

  test('a Fetch request stays readable, and may have no body', async () => {
    const request = fetched(signedBody('pay'), bytes('pay'))
    expect(await reasonOf(request, BY_BODY)).toBe('accepted')
    expect(await request.text()).toBe('pay')
    expect(await reasonOf(fetched(signedBody('')), BY_BODY)).toBe('accepted')
  })

  test('a Node stream can still be the body of a Fetch request', async () => {
    const request = streamed(signedBody('pay')).end('pay')
    expect(await reasonOf(request, BY_BODY)).toBe('accepted')
    expect(await fetched({}, request).text()).toBe('pay')
  })

  test('an endless or failing Fetch body is refused', async () => {
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(bytes('a')) })
    expect(await reasonOf(fetched(signedBody('a'), endless), BY_BODY)).toBe('body_too_large')
    const failing = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) })
    const result = await verifier.verifyRequest(fetched(signedBody(''), failing), BY_BODY)
    expect(result).toMatchObject({ status: 400, reason: 'body_incomplete' })
  })

  test('is not touched for a stranger or a replay, and is checked before authorize', async () => {
    const headers = signedBody('pay')
    const authorize = vi.fn(() => true)
    expect(await reasonOf(fetched(headers, bytes('pax')), { ...BY_BODY, authorize })).toBe('body_mismatch')
    expect(authorize).not.toHaveBeenCalled()
    for (const [request, reason] of [
      [streamed(headers), 'replayed'],
      [streamed(signedBody('pay', {}, { ntk: token({ aud: 'other' }) })), 'token_audience'],
    ]) {
      const read = vi.spyOn(request, 'read')
      expect(await reasonOf(request, BY_BODY)).toBe(reason)
      expect(read).not.toHaveBeenCalled()
    }
  })

  test('a slow upload does not age the proof', async () => {
    let now = NOW * 1000
    const request = streamed(signedBody('pay'))
    const result = createVerifier({ ...OPTIONS, now: () => now }).verifyRequest(request, BY_BODY)
    await vi.waitUntil(() => request.listenerCount('readable'), { interval: 1, timeout: 20_000 })
    now += 600_000
    request.end('pay')
    expect((await result).ok).toBe(true)
  })

  test.each([
    ['has no body', (headers) => plain(headers), 'bodySource'],
    [
      'is locked',
      (headers) => tap(fetched(headers, bytes('')), (it) => it.body.getReader()),
      'put the guard before',
    ],
    [
      'was read',
      (headers) => tap(fetched(headers, bytes('a')), (it) => it.body.cancel()),
      'put the guard before',
    ],
    ['yields text', (headers) => fetched(headers, ReadableStream.from(['pay'])), 'put the guard before'],
    ['lost a byte', (headers) => tap(streamed(headers).end('ab'), (it) => it.read(1)), 'hashBodies()'],
    ['flows', (headers) => streamed(headers).resume(), 'hashBodies()'],
    ['has a reader', (headers) => streamed(headers).on('readable', () => {}), 'hashBodies()'],
    [
      'has a listener',
      (headers) =>
        streamed(headers)
          .pause()
          .on('data', () => {}),
      'hashBodies()',
    ],
    ['gives text', (headers) => streamed(headers).setEncoding('utf8'), 'hashBodies()'],
  ])('a request that %s is an error, never a pass', async (_, make, fix) => {
    await expect(verifier.verifyRequest(make(signedBody('')), BY_BODY)).rejects.toThrow(fix)
  })

  test('a reader that starts while the guard waits is an error', async () => {
    const request = streamed(signedBody('pay'))
    const result = verifier.verifyRequest(request, BY_BODY)
    await vi.waitUntil(() => request.listenerCount('readable'), { interval: 1, timeout: 20_000 })
    request.write('evil')
    request.read()
    request.end('pay')
    await expect(result).rejects.toThrow('already read')
  })

  test.each([
    [
      'unread',
      'has closed its side',
      (request) => (request.socket = { readableEnded: true }),
      'body_incomplete',
    ],
    ['unread', 'is gone', (request) => (request.aborted = true), 'body_incomplete'],
    ['read', 'is gone', (request) => (request.aborted = true), undefined],
  ])('a later rule finds the body %s, and the client %s', async (state, _, leave, reason) => {
    const request = streamed(signedBody('pay')).end('pay')
    const { auth } = await verifier.verifyRequest(request, BY_BODY)
    if (state === 'read') await textOf(request)
    leave(request)
    expect((await verifier.authorize(auth, BY_BODY)).reason).toBe(reason)
  })

  test('a listener that is added while the guard waits ends the check, and gets no byte twice', async () => {
    const request = streamed(signedBody('pay'))
    const result = verifier.verifyRequest(request, BY_BODY)
    await vi.waitUntil(() => request.listenerCount('readable'), { interval: 1, timeout: 20_000 })
    let received = ''
    request.on('data', (chunk) => (received += chunk)).end('pay')
    const ended = once(request, 'end')
    expect((await result).reason).toBe('body_incomplete')
    await ended
    expect(received).toBe('pay')
  })

  test('is compared with the digest that was signed, although the header changes afterwards', async () => {
    const request = streamed(signedBody('pay')).end('pax')
    function isRevoked() {
      request.headers['content-digest'] = digestOf('pax')
      return false
    }
    const result = await createVerifier({ ...OPTIONS, isRevoked }).verifyRequest(request, BY_BODY)
    expect(result.reason).toBe('body_mismatch')
  })

  describe('under an observer', () => {
    const adapter = createAdapter({ toRequest: (request) => request, responseHeader: () => null }, verifier)
    const WIDER = { bind: { body: true } }
    const observe = (request, rule = BY_BODY) =>
      adapter
        .observer(rule)(request)
        .then(() => events.at(-1).reason)
    // The observer times out only when a test says so.
    beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
    afterEach(() => void vi.useRealTimers())

    test.each(Object.keys(SOURCES))("%s over the observer's limit still passes a guard", async (name) => {
      const body = 'a'.repeat(21)
      const request = SOURCES[name](signedBody(body), body)
      expect(await observe(request)).toBe('body_too_large')
      expect(await reasonOf(request, WIDER)).toBe('accepted')
      expect(await observe(SOURCES[name](signedBody(body.slice(1)), body.slice(1)))).toBeUndefined()
    })

    test('a body that comes in time is judged, and one that comes late is left alone', async () => {
      const [early, late] = [streamed(signedBody('pay')), streamed(signedBody('pay'))]
      const first = observe(early)
      await vi.advanceTimersByTimeAsync(10)
      early.end('pax')
      await vi.advanceTimersByTimeAsync(10)
      expect(await first).toBe('body_mismatch')

      const second = observe(late)
      await vi.advanceTimersByTimeAsync(100)
      expect(await second).toBe('observer_timeout')
      const read = vi.spyOn(late, 'read')
      await vi.advanceTimersByTimeAsync(10)
      expect(read).not.toHaveBeenCalled()
      expect([vi.getTimerCount(), late.listenerCount('readable'), late.readableFlowing]).toEqual([0, 0, null])
    })

    test('what it has hashed serves a guard after the parser', async () => {
      const request = streamed(signedBody('pay')).end('pay')
      expect(await observe(request)).toBeUndefined()
      await textOf(request)
      expect(await reasonOf(request, BY_BODY)).toBe('accepted')
    })

    test('it does not judge a body by its start', async () => {
      const request = streamed(signedBody('pay'))
      request.write('a'.repeat(20))
      const observed = observe(request)
      await vi.advanceTimersByTimeAsync(100)
      expect([await observed, request.listenerCount('readable')]).toEqual(['observer_timeout', 0])
    })

    test('an empty, aborted or parsed body needs no waiting', async () => {
      expect(await observe(streamed(signedBody('')).end())).toBeUndefined()
      expect(await observe(streamed(signedBody('')).destroy())).toBe('body_incomplete')
      expect(await observe(streamed(signedBody('')).resume())).toBe('rule_threw')
      expect(events.at(-1).received).toContain('auth.hashBodies() before the body parser')
      const request = fetched(signedBody('pay'), bytes('pay'))
      await adapter.guard(BY_BODY)(request)
      await request.text()
      expect(await observe(request)).toBeUndefined()
    })
  })

  describe('with hashBodies', () => {
    const hashed = (headers) => tap(streamed(headers), hashWhileRead)

    test('nothing is read until a parser does, and nothing is done without a digest', async () => {
      const request = hashed(
        signed({ 'content-digest': `${digestOf('pay')}, ${digestOf('pay', 'sha-512')}` }),
      )
      hashWhileRead(request.end('pay'))
      await nextTurn()
      expect([request.readableDidRead, request.listenerCount('data')]).toEqual([false, 1])
      expect(await textOf(request)).toBe('pay')
      expect(await reasonOf(request, { bind: { body: true, maxBodyBytes: 3 } })).toBe('accepted')
      expect(hashed({}).listenerCount('data')).toBe(0)
    })

    test('the guard reads a body that no parser wanted', async () => {
      const request = hashed(signedBody('pay')).end('pay')
      expect(await reasonOf(request, BY_BODY)).toBe('accepted')
      expect(await textOf(request)).toBe('pay')
    })

    test.each([
      ['accepted', bytes('café'), bytes('café')],
      ['body_mismatch', bytes('café'), Buffer.from('café', 'latin1')],
    ])('a parser may read text, from a stream that never closes: %s', async (reason, signedBytes, sent) => {
      const request = Object.assign(new PassThrough({ autoDestroy: false }), plain(signedBody(signedBytes)))
      hashWhileRead(request)
      const result = reasonOf(request.setEncoding('utf8').resume(), BY_BODY)
      await vi.waitUntil(() => request.listenerCount('data') > 1, { interval: 1, timeout: 20_000 })
      request.end(sent)
      expect(await result).toBe(reason)
    })

    test('it is too late once a byte is gone', async () => {
      const request = streamed(signedBody('pay')).end('xpay')
      request.read(1)
      hashWhileRead(request)
      await textOf(request)
      await expect(verifier.verifyRequest(request, BY_BODY)).rejects.toThrow('hashBodies()')
    })

    test.each([
      ['accepted', (request) => request.end('y')],
      ['body_mismatch', (request) => request.end('y more')],
      ['body_incomplete', (request) => request.destroy()],
      ['body_too_large', (request) => request.write('a'.repeat(20)) && request.write('a')],
    ])('the guard waits for a parser that has not finished: %s', async (reason, finish) => {
      const request = hashed(signedBody('pay')).resume()
      request.write('pa')
      const closeListeners = request.listenerCount('close')
      const result = reasonOf(request, BY_BODY)
      await vi.waitUntil(() => request.listenerCount('data') > 1, { interval: 1, timeout: 20_000 })
      finish(request)
      expect(await result).toBe(reason)
      expect(request.listenerCount('close')).toBe(closeListeners)
    })
  })
})

describe.each(Object.keys(PROTOCOLS))("Node's own server over %s", (protocol) => {
  let site
  beforeAll(async () => {
    site = await PROTOCOLS[protocol]()
  })
  afterAll(() => site.close())

  function serve(rule) {
    site.handler = async (req, res) => {
      const result = await verifier.verifyRequest(req, rule)
      if (result.ok) res.end(await textOf(req))
      else res.writeHead(result.status, result.headers).end(result.reason)
    }
  }

  test('the handler reads the body afterwards', async () => {
    serve(BY_BODY)
    for (const body of ['pay', '']) expect((await site.post(signedBody(body), body)).text).toBe(body)
    const refused = await site.post(signedBody('pay'), 'pax')
    expect([refused.text, refused.headers.connection === 'close']).toEqual(['body_mismatch', false])
  })

  test('a 413 closes an HTTP/1.1 connection, so that the rest is not read', async () => {
    serve(BY_BODY)
    const { stream, response } = site.open({ ...signedBody('pay'), 'content-length': '21' })
    const { status, headers } = await response
    stream.destroy()
    expect([status, headers.connection]).toEqual([413, protocol === 'HTTP/2' ? undefined : 'close'])
  })

  test.each([
    ['guard', 3],
    ['guard', 500_000],
    ['observer', 3],
    ['observer', 500_000],
  ])('a request closes although only the %s has looked at its %i bytes', async (kind, length) => {
    const framework = { toRequest: (req) => req, responseHeader: () => undefined }
    const check = createAdapter(framework, verifier)[kind](BY_BODY)
    const closed = new Promise((resolve) => {
      site.handler = async (req, res) => {
        req.on('close', resolve)
        await check(req)
        res.end('unread')
      }
    })
    const body = 'a'.repeat(length)
    const { stream, response } = site.open(signedBody(body))
    stream.write(body)
    stream.end()
    expect((await response).text).toBe('unread')
    await closed
  })

  test.each(['before', 'while'])(
    'an upload that is aborted %s the guard waits leaves nothing',
    async (when) => {
      const arrived = new Promise((resolve) => (site.handler = resolve))
      const { stream } = site.open(signedBody('pa'))
      stream.write('pa')
      const req = await arrived
      const abort = () => (protocol === 'HTTP/2' ? stream.destroy(new Error('gone')) : stream.destroy())
      if (when === 'before') await Promise.all([once(req, 'close').catch(() => {}), abort()])
      const result = reasonOf(req, BY_BODY)
      if (when === 'while')
        await vi.waitUntil(() => req.listenerCount('readable'), { timeout: 20_000 }).then(abort)
      expect(await result).toBe('body_incomplete')
      expect([req.listenerCount('readable'), req.listenerCount('close')]).toEqual([0, 0])
    },
  )

  test('a client that leaves while authorize runs is refused, since its body is gone', async () => {
    const arrived = new Promise((resolve) => (site.handler = resolve))
    const { stream } = site.open(signedBody('pay'))
    stream.end('pay')
    const req = await arrived
    async function authorize() {
      const closed = new Promise((resolve) => req.on('close', resolve))
      stream.destroy(new Error('gone'))
      return closed.then(() => true)
    }
    expect(await reasonOf(req, { ...BY_BODY, authorize })).toBe('body_incomplete')
    expect(await reasonOf(streamed(signed(KEY)).destroy(), BY_KEY)).toBe('accepted')
  })

  test('repeated headers count as joined', async () => {
    serve({})
    const post = async (headers, sent) => (await site.post({ ...signed(headers), ...sent }, 'ok')).text
    expect(await post({ tag: 'a, b' }, { tag: ['a', 'b'] })).toBe('ok')
    expect(await post({ cookie: 'a=1; b=2' }, { cookie: ['a=1', 'b=2'] })).toBe('ok')
    expect(await post({ tag: 'a' }, { tag: ['a', 'b'] })).toBe('header_mismatch')
  })
})

test('a pipelined request keeps its body when the response before it ends, and then closes', async () => {
  const site = await PROTOCOLS['HTTP/1.1']()
  const bodies = []
  let first
  const closed = new Promise((resolve) => {
    site.handler = async (req, res) => {
      first ??= res
      if (req.method === 'GET') return
      req.on('close', resolve)
      await verifier.verifyRequest(req, BY_BODY)
      await once(first.end(), 'close')
      bodies.push(req.readableLength)
      res.end()
    }
  })
  const socket = sendPipelined(site, 1)
  await closed
  socket.destroy()
  await site.close()
  expect(bodies).toEqual([3])
})

test('many pipelined requests share one listener on the response before them, and all close', async () => {
  const site = await PROTOCOLS['HTTP/1.1']()
  const [checked, closed] = [[], []]
  let first
  site.handler = (req, res) => {
    first ??= { res, listeners: res.listenerCount('finish') }
    if (req.method === 'GET') return
    closed.push(once(req, 'close'))
    checked.push(verifier.verifyRequest(req, BY_BODY).then(() => res.end()))
  }
  const socket = sendPipelined(site, 15)
  await vi.waitUntil(() => checked.length === 15, { timeout: 20_000 })
  await Promise.all(checked)
  expect(first.res.listenerCount('finish')).toBe(first.listeners + 1)
  first.res.end()
  await Promise.all(closed)
  socket.destroy()
  await site.close()
})

test('a repeated header that Node drops is refused', async () => {
  const headers = signed({ 'content-type': 'a/b' })
  const withLines = (...rawHeaders) => reasonOf(plain(headers, { rawHeaders }))
  expect(await withLines('Content-Type', 'a/b', 'content-type', 'c/d')).toBe('header_mismatch')
  expect(await withLines('Content-Type', 'a/b', 'Vary', 'content-type', 'Accept', 'c/d')).toBe('accepted')
})

/** Sends a GET and then `count` signed POSTs on one connection, without waiting for a response. */
function sendPipelined({ port }, count) {
  const socket = connect(port, '127.0.0.1').resume()
  socket.write('GET / HTTP/1.1\r\nhost: a\r\n\r\n')
  for (let at = 0; at < count; at++) {
    const headers = Object.entries({ ...signedBody('pay'), host: 'a', 'content-length': 3 })
    const lines = headers.map((header) => header.join(': ')).join('\r\n')
    socket.write(`POST /orders HTTP/1.1\r\n${lines}\r\n\r\npay`)
  }
  return socket
}

function tap(value, change) {
  change(value)
  return value
}
