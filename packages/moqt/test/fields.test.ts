import { decodeCwt } from '@epop/cwt'
import { describe, expect, it } from 'vitest'
import { ACTIONS, bytes, EVERYTHING, map, mint, relayWith, utf8, verdict } from './setup.ts'

const scope = (namespace, track = {}, actions = ['SUBSCRIBE']) => ({ actions, namespace, track })
const setup = scope({}, {}, ['SETUP'])
const claimOf = async (moqt, revision?) => decodeCwt(await mint({ moqt }, { revision })).claims.get(327)

describe.each([undefined, 1, 2])('a list of fields, minted for revision %s', (revision) => {
  const allows = async (claims, request) =>
    (
      await relayWith().authorize({
        token: await mint(claims, { revision }),
        action: 'SUBSCRIBE',
        ...request,
      })
    ).ok

  it.each([
    [['live', 'room1'], ['live', 'room1'], true],
    [['live', 'room1'], ['live', 'room1', 'bob'], true],
    [['live', 'room1'], ['live', 'room10'], false],
    [['live', 'room1'], ['live/room1'], false],
    [['live', 'room1'], ['live'], false],
    [['live', 'room1', null], ['live', 'room1'], true],
    [['live', 'room1', null], ['live', 'room1', 'bob'], false],
    [['a', 'a', null], ['a'], false],
    [[{}, { prefix: 'room' }, { suffix: bytes(0xff) }], ['x', 'room7', bytes(1, 0xff)], true],
    [[{}, { prefix: 'room' }], ['x', 'a room'], false],
    [['live', {}], ['live'], false],
  ])('matches %j against %j', async (matchers, namespace, expected) => {
    expect(await allows({ moqt: [scope(matchers)] }, { namespace })).toBe(expected)
    expect(await allows({ moqt: EVERYTHING, nor: [{ moqt: [scope(matchers)] }] }, { namespace })).toBe(
      !expected,
    )
  })

  it('stands beside SETUP, and beside a test on the track alone', async () => {
    const claims = { moqt: [setup, scope(['live'], { exact: '' }), scope({}, { suffix: '.json' })] }
    expect(await allows(claims, { action: 'CLIENT_SETUP' })).toBe(true)
    const on = (namespace, track) => allows(claims, { namespace, track })
    expect([await on(['live'], ''), await on(['live'], 'video')]).toEqual([true, false])
    expect([await on(['a', 'b'], 'c.json'), await on(['a', 'b'], '')]).toEqual([true, false])
  })
})

it("is minted in each revision's own shape, by default the earliest that can hold it", async () => {
  const moqt = [setup, scope(['live', { prefix: 'r' }, null], { exact: 'v' })]
  const byField = [[4], [utf8('live'), [1, utf8('r')], null], utf8('v')]
  expect(await claimOf([setup])).toEqual([[[0], map(), map()]])
  expect(await claimOf(moqt)).toEqual([[[0]], byField])
  expect(await claimOf(moqt, 2)).toEqual(map([0, [[[1]], byField]]))
  expect(await claimOf([scope({}, {}, ['SUBSCRIBE_TRACKS'])])).toEqual(map([0, [[[9]]]]))
})

it('has action 9 in c4m-02 only', async () => {
  const request = { action: 'SUBSCRIBE_TRACKS', namespace: [], track: undefined }
  const claims = { 327: map([0, [[[9]]]]) }
  expect(await verdict(claims, request)).toBe('ok')
  for (const action of ACTIONS) expect(await verdict(claims, { action })).toBe('not_authorized')
  for (const claim of [[[[9]]], [[[9], map(), map()]], map([0, [[[3]]]])])
    expect(await verdict({ 327: claim }, request)).toBe('not_authorized')
})

it('lets an unknown key of c4m-02 fail its own claim set only', async () => {
  for (const later of [{ 327: map([0, [[[6]]]], [1, 0]) }, { 327: map([1, 'new']) }]) {
    expect(await verdict(later)).toBe('not_authorized')
    expect(await verdict({ or: [later, { 327: map([0, [[[6]]]]) }] })).toBe('ok')
    expect(await verdict({ moqt: EVERYTHING, nor: [later] })).toBe('token_restricted')
  }
})

it.each([
  [[scope([])], 'claims.moqt.namespace'],
  [[scope(Array(33).fill('a'))], 'claims.moqt.namespace'],
  [[scope(['a', ''])], 'claims.moqt.namespace[1]'],
  [[scope([null, 'a'])], 'claims.moqt.namespace[0]'],
  [[scope(['a', undefined])], 'claims.moqt.namespace[1]'],
  [[scope([{ contains: 'a' }])], 'claims.moqt.namespace[0]'],
  [[scope(['a'], { prefix: 'a', suffix: 'b' })], 'claims.moqt.track'],
  [[{ actions: ['FETCH'], namespace: ['a'] }], 'claims.moqt.track'],
  [[scope(['a']), scope({ prefix: 'b' })], 'claims.moqt.namespace'],
  [[scope(['a'])], 'revision', 0],
  [[scope(['a'], {}, ['SUBSCRIBE_TRACKS'])], 'revision', 1],
  [[setup], 'revision', '02'],
])('does not mint what a revision cannot say (%#)', (moqt, name, revision = undefined) =>
  expect(mint({ moqt }, { revision })).rejects.toThrow(`epop: "${name}"`),
)
