import { describe, expect, it } from 'vitest'
import { Tag } from '../src/cbor/codec.ts'
import { catFormat, createCwt, decodeCwt } from '../src/index.ts'
import { holds, mint, server, verdict } from './server.ts'
import { hex, key, map, NOW } from './setup.ts'

const AKAMAI = { or: 41, nor: 42, and: 43 }
const [get, put] = [{ catm: ['GET'] }, { catm: ['PUT'] }]

describe("a restriction under another CDN's label", () => {
  it.each([
    ['or', [get], [put]],
    ['nor', [put], [get]],
    ['and', [get], [get, put]],
  ])('refuses as %s until the label is configured', async (operator, met, unmet) => {
    for (const [minted, other] of [
      [AKAMAI, {}],
      [{}, AKAMAI],
    ]) {
      const send = async (sets, labels) =>
        server({ labels })(await mint({ [operator]: sets }, { labels: minted }))
      expect([await send(met, other), await send(unmet, other)]).toEqual(Array(2).fill('token_restricted'))
      expect([await send(met, minted), await send(unmet, minted)]).toEqual(['ok', 'token_restricted'])
    }
  })

  it('refuses as encrypted claims, under nor too, unless a check decides', async () => {
    const sealed = [hex('a10103'), map(), hex('00')]
    for (const value of [new Tag(sealed, 16), sealed, hex('d0')]) {
      const claims = { 44: map([311, value]) }
      expect(await holds(claims)).toBeUndefined()
      expect(await holds(claims, {}, { checks: { 44: () => true } })).toBe(true)
    }
    expect(await holds({ 41: [map()] })).toBeUndefined()
  })

  it('refuses as an empty list, which as or allows nothing', async () => {
    expect(await holds({ 41: [] })).toBeUndefined()
    expect(await verdict({ 324: [] }, {}, { labels: AKAMAI })).toBe('token_restricted')
  })

  it("refuses as CloudFront's catu, catnip or catm, unless a check decides", async () => {
    const video = { 401: map([2, map([1, '/video/'])]) }
    expect(await verdict(video, { url: '/secret' })).toBe('token_restricted')
    for (const claims of [
      video,
      { 402: ['192.0.2.0/24'] },
      { 402: '192.0.2.1' },
      { 403: ['PUT'] },
      { 403: 'PUT' },
    ])
      expect(await holds(claims)).toBeUndefined()
    const checks = { 401: (catu, { request }) => request.url.startsWith(catu.get(2).get(1)) }
    expect(await verdict(video, { url: '/video/1.ts' }, { checks })).toBe('ok')
    expect(await verdict(video, { url: '/secret' }, { checks })).toBe('token_restricted')
    // The last is a request for renewal, which restricts nothing.
    expect(await holds({ 401: 'gold', 402: 7, 403: true, 404: map([1, 60]) })).toBe(true)
  })

  it("refuses as Fastly's TLS fingerprint, wherever or is", async () => {
    const fingerprint = { 324: map([0, 1], [1, 't13d']) }
    expect(await verdict(fingerprint)).toBe('token_malformed')
    expect(await verdict(fingerprint, {}, { labels: AKAMAI })).toBe('token_restricted')
  })

  it.each([327, 65000, -65537])('refuses as moqt under %i, and as the moqt-reval beside it', async (moqt) => {
    const elsewhere = { labels: { moqt: 900, moqtReval: 901 } }
    for (const scopes of [[[[4]]], map([0, [[[4]]]])])
      expect(await holds({ [moqt]: scopes }, {}, elsewhere)).toBeUndefined()
    const interval = { [moqt + Math.sign(moqt)]: 30 }
    expect(await holds(interval, {}, { labels: { moqt, moqtReval: 901 } })).toBeUndefined()
    expect(await holds({ ...interval, [moqt]: ['gold'] }, {}, elsewhere)).toBe(true)
  })

  it('refuses under a label that is written as text, unless the integer label is there too', async () => {
    const send = async (...claims) => server()(await createCwt(map(...claims), { key }))
    for (const claim of [
      ['catm', ['PUT']],
      ['313', ['PUT']],
      ['exp', NOW - 1],
      ['cnf', map()],
      ['or', []],
      ['401', map([2, map([1, '/video/'])])],
    ])
      expect(await send(claim)).toBe('token_restricted')
    expect(await send(['exp', NOW + 1], [4, NOW + 1], ['sub', 'ann'], ['plan', 'gold'], ['900', map()])).toBe(
      'ok',
    )
  })

  it('is a private claim if it has another shape', async () => {
    expect(await holds({ 41: 'gold', 42: [1, 2], 43: map([1, 2]), 44: map(['a', 'b']), 45: 7 })).toBe(true)
  })
})

describe('crit', () => {
  it.each([
    [{ crit: ['catm', 4], exp: NOW + 1, ...get }, true],
    [{ crit: ['catm'], ...put }, false],
    [{ crit: ['or'], or: [get] }, true],
    [{ crit: [900], 900: 1 }, undefined],
    [{ crit: [323], 323: map() }, undefined],
    [{ crit: [316], 316: ['US'] }, undefined],
    [{ 45: [313] }, undefined],
    [{ 45: ['313'], ...get }, undefined],
    [{ 45: [313, null], ...get }, undefined],
    [{ ...get, or: [{ 45: [313] }] }, undefined],
    [{ or: [{ crit: [900], 900: 1 }, get] }, true],
  ])('demands claims that are present in its set and processed (%#)', async (claims, expected) => {
    expect(await holds(claims)).toBe(expected)
  })

  it("counts a claim as processed if it has the user's check", async () => {
    const under = (answer) => holds({ crit: [900], 900: 1 }, {}, { checks: { 900: () => answer } })
    expect([await under(true), await under(false)]).toEqual([true, false])
  })

  it('takes another label, and then refuses one under its default', async () => {
    const labels = { crit: 329 }
    const token = await mint({ crit: [900], 900: 1 }, { labels })
    expect(decodeCwt(token).claims.get(329)).toEqual([900])
    expect(await server({ labels })(token)).toBe('token_restricted')
    expect(await verdict({ crit: ['catm'], ...get }, {}, { labels })).toBe('token_restricted')
    expect(() => catFormat({ keys: [key], labels: { crit: 324 } })).toThrow('"labels.crit"')
  })

  it('leaves its default label to a program that has a use for it', async () => {
    const labels = { or: 45 }
    expect(await server({ labels })(await mint({ or: [get] }, { labels }))).toBe('ok')
    await expect(mint({ crit: ['catm'], ...get }, { labels })).rejects.toThrow('"claims.crit"')
    expect(await verdict({ 45: ['gold'] }, {}, { checks: { 45: () => true } })).toBe('ok')
  })

  it('is not minted for a claim that is absent or unknown', async () => {
    for (const crit of [['catm'], ['catmm'], [900], []])
      await expect(mint({ crit })).rejects.toThrow('"claims.crit"')
  })
})
