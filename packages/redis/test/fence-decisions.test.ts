// The fence's decisions one at a time, with a fake clock and scripted replies. fence.test.ts uses a real Redis.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { ConnectionClosedError } from '../src/connection.ts'
import { Fence } from '../src/fence/fence.ts'
import { Fences } from '../src/fence/fences.ts'
import { isAnotherServer, parseInfo, warnOfEviction } from '../src/fence/info.ts'
import { PerProcessMarker, readMarker } from '../src/fence/marker.ts'
import { FenceMonitor } from '../src/fence/monitor.ts'
import { SimulatedRedis } from './simulated-redis.ts'

const NOW = 1_800_000_000_000
const SERVER = 'one/'
const OLD = { id: 'a', since: NOW - 1000, lost: false, server: SERVER }

beforeEach(() => vi.useFakeTimers({ now: NOW }))
afterEach(() => vi.useRealTimers())

describe('a fence', () => {
  /** A fence that saw `first` 100 ms ago. */
  function fenceAfter(first) {
    const fence = new Fence()
    if (first) fence.observe({ ...OLD, ...first }, first.server ?? SERVER, false, NOW - 100)
    return fence
  }
  const raised = { since: NOW, lost: true }

  test.each([
    ['a complete marker', undefined, {}, SERVER, false, undefined],
    ['an undated marker', undefined, { since: 0 }, SERVER, false, { since: NOW }],
    ['a marker without a server', undefined, { server: '' }, SERVER, false, { since: NOW, server: SERVER }],
    ['a server without a name', {}, {}, '', false, undefined],
    ['no name anywhere', undefined, { server: '' }, '', false, undefined],
    ["another server's marker", undefined, {}, 'two/', false, { ...raised, server: 'two/' }],
    ['a missing entry', {}, {}, SERVER, true, raised],
    ['a new marker', {}, { id: 'b' }, SERVER, false, raised],
    ['a new server with its own marker', {}, { server: 'two/' }, 'two/', false, raised],
    ['a new marker that is recent but not lost', {}, { id: 'b', since: NOW - 1 }, SERVER, false, raised],
    [
      'a loss from before the last look',
      {},
      { id: 'b', lost: true, since: NOW - 100 },
      SERVER,
      false,
      raised,
    ],
    ['a loss since the last look', {}, { id: 'b', lost: true, since: NOW - 99 }, SERVER, false, undefined],
    ['a marker that has forgotten a loss', { lost: true }, {}, SERVER, false, raised],
    ['a date 5 s ahead', undefined, { since: NOW + 5000 }, SERVER, false, undefined],
    ['a date further ahead', undefined, { since: NOW + 5001 }, SERVER, false, { since: NOW }],
  ])('that finds %s', (_name, first, change, server, isEntryMissing, written) => {
    const fence = fenceAfter(first)
    const found = { ...OLD, ...change }
    expect(fence.observe(found, server, isEntryMissing, NOW)).toBe(written !== undefined)
    expect(fence.known).toEqual({ ...found, ...written })
  })

  test('never moves back, and counts only the losses that it noticed itself', () => {
    const fence = fenceAfter({ lost: true })
    fence.observe({ ...OLD, lost: true, since: 1 }, SERVER, false, NOW)
    expect([fence.known.since, fence.dataLosses]).toEqual([OLD.since, 0])
    fence.observe(OLD, SERVER, true, NOW)
    expect(fence.dataLosses).toBe(1)
  })

  test('ignores a date that was once too far ahead, unless the data was lost since', () => {
    const misdated = { ...OLD, lost: true, since: NOW + 6000 }
    const fence = fenceAfter()
    fence.observe(misdated, SERVER, false, NOW)
    fence.admits(0, false)
    expect(fence.observe(misdated, SERVER, false, NOW + 2000)).toBe(false)
    expect(fence.known.since).toBe(NOW)
    fence.observe({ ...misdated, since: NOW + 1000 }, SERVER, false, NOW + 2000)
    expect(fence.known.since).toBe(NOW + 1000)
    fence.observe({ ...OLD, id: 'b' }, SERVER, false, NOW + 2000)
    fence.observe(misdated, SERVER, false, NOW + 2000)
    expect(fence.known.since).toBe(misdated.since)
  })

  test.each([
    [250, false, NOW],
    [251, false, NOW + 10_251],
    [251, true, NOW],
  ])('after the clock was set forward by %d ms (a proof was judged before: %s)', (step, isJudged, since) => {
    const fence = fenceAfter()
    vi.advanceTimersByTime(1000)
    fence.observe({ ...OLD, since: 0 }, SERVER, false, NOW)
    if (isJudged) fence.admits(0, false)
    vi.advanceTimersByTime(10_000)
    fence.observe(fence.known, SERVER, false, NOW + 10_000 + step)
    expect(fence.known.since).toBe(since)
  })

  test.each([
    [undefined, 1, false, false],
    [{}, 0, false, true],
    [{}, 0, true, false],
    [{}, 1, true, true],
    [{ lost: true }, 0, false, false],
    [{ lost: true }, 1, false, true],
  ])(
    'with the marker %j, judges a proof made %d ms after it (strict: %s)',
    (first, offset, isStrict, admits) => {
      expect(fenceAfter(first).admits(OLD.since + offset, isStrict)).toBe(admits)
    },
  )
})

describe('INFO', () => {
  test.each([
    ['', ''],
    ['master_replid2:b', ''],
    ['other_run_id:x\r\nrun_id:a0\r\n', 'a0/'],
    ['run_id:0a\r\nmaster_replid2:000\r\n', '0a/'],
    ['run_id:a\r\nmaster_replid2:b\r\n', 'a/b'],
  ])('%j names the server "%s"', (text, server) => {
    expect(parseInfo(text).server).toBe(server)
  })

  test.each([
    ['', 'a/', false],
    ['a/', '', false],
    ['a/b', 'a/b', false],
    ['a/b', 'a/', false],
    ['a/', 'a/b', true],
    ['a/bc', 'a/b', true],
    ['a/', 'b/', true],
  ])('from "%s" to "%s" is another server: %s', (earlier, later, expected) => {
    expect(isAnotherServer(earlier, later)).toBe(expected)
  })

  test('a policy that evicts causes one warning for each client', ({ onTestFinished }) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const client = {}
    for (const policy of ['', 'noeviction', 'volatile-lru', 'allkeys-lru'])
      warnOfEviction(client, parseInfo(`maxmemory_policy:${policy}`))
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/volatile-lru.*Set it to noeviction/), { code: 'EPOP_REDIS_EVICTION' }],
    ])
  })
})

const KEYS = { marker: 'fence', generation: 'fence:generation' }

describe('a marker', () => {
  const unreadable = { id: 'unreadable', since: 0, lost: true, server: '' }

  test.each([
    ['ab,12,new,one/,g,later', { id: 'ab', since: 12, lost: false, server: 'one/' }],
    ['ab,12,new,one/,older', { id: 'ab', since: 0, lost: true, server: 'one/' }],
    ['ab,12,lost,', { id: 'ab', since: 12, lost: true, server: '' }],
    [' ab,12,new,', unreadable],
    ['ab,12,other,', unreadable],
    [null, { id: expect.any(String), since: 0, lost: false, server: '' }],
  ])('is read from %j', (text, marker) => {
    expect(readMarker(KEYS, 'set', vi.fn()).parse(['g', text])).toEqual({ ...marker, generation: 'g' })
    expect(readMarker(KEYS, 'get', vi.fn()).parse([null, ', g', null, text])).toEqual({
      ...marker,
      generation: 'g',
    })
  })

  test.each([
    ['set', ['NOPERM no']],
    ['get', ['ERR syntax error', null]],
    ['get', [null, 'MOVED 1']],
    ['get', ['NOPERM no', null]],
    ['set', [null, 'NOPERM no']],
  ])('is not read by %s from the errors %j', (method, messages) => {
    const replies = messages.map((message) => message && new Error(message))
    expect(() => readMarker(KEYS, method, vi.fn()).parse(replies)).toThrow(messages.find(Boolean))
  })

  test('of one process has a key of its own, with a random name', () => {
    const [one, two] = [1, 2].map(() => new PerProcessMarker('key').read(() => undefined).commands[0])
    expect(one.join(' ')).toMatch(/^set key:\{key\}:[\w-]{12}\d+ 1 PX 604800000$/)
    expect(one[1]).not.toBe(two[1])
  })

  test('of one process gives no verdict from an error, and gets one new id for each loss', () => {
    const marker = new PerProcessMarker('key')
    const read = () => marker.read(() => undefined)
    const [first, late] = [read(), read()]
    expect(() => first.parse([new Error('OOM a'), null])).toThrow('OOM a')
    expect(() => first.parse(['OK', new Error('OOM b')])).toThrow('OOM b')
    const { id } = first.parse(['OK', null])
    expect(first.parse([null, null])).toBeUndefined()
    const next = read().parse(['OK', 'OK'])
    expect([next.id === id, next.lost]).toEqual([false, true])
    late.parse([null, null])
    expect(read().parse(['OK', null]).id).toBe(next.id)
  })
})

describe('a monitor', () => {
  const CLAIM = ['set', 'entry', '1', 'NX']

  /** `script` may answer a command in place of Redis. `sent` lists the commands. */
  function monitored(script = (_command) => undefined, redis = new SimulatedRedis()) {
    const sent = []
    const answer = (command) => {
      sent.push(command.join(' '))
      const reply = script(command.join(' '))
      if (reply !== undefined) return reply
      return command[0] === 'get' ? redis.data.get(command[1])?.value : redis.run(command)
    }
    const connect = () => ({ send: async (commands) => commands.map(answer) })
    const monitor = new FenceMonitor(KEYS, Date.now, () => {})
    const first = connect()
    const send = (commands = [], connection = first) => monitor.send(connection, commands, 1000, 0)
    return { redis, monitor, sent, send, connect, infos: () => sent.filter((text) => /^info/.test(text)) }
  }
  const refusing = (errors) => (command) => {
    const [, message] = Object.entries(errors).find(([pattern]) => new RegExp(pattern).test(command)) ?? []
    return message && new Error(message)
  }
  const NO_GET_OPTION = { 'NX GET$': 'ERR syntax error' }
  const NO_GET = { ...NO_GET_OPTION, '^get': 'NOPERM no' }

  test('asks for the whole INFO once a second, and at once when the replication id changes', async () => {
    const { send, infos, redis, monitor } = monitored()
    for (const wait of [0, 999, 1]) {
      vi.advanceTimersByTime(wait)
      await send()
    }
    expect(infos()).toEqual(['info', 'info replication', 'info'])
    redis.save()
    redis.failOverAndBack()
    expect(await send([CLAIM])).toEqual(['OK'])
    expect(monitor.fence.known.lost).toBe(true)
  })

  test('writes the marker only when it has changed', async () => {
    const { send, sent, redis } = monitored()
    await send()
    await send()
    expect(sent.filter((text) => text.endsWith('XX'))).toHaveLength(1)
    expect(redis.data.get('fence').value).toMatch(`,${NOW},new,id1-/`)
  })

  test.each(['NOPERM no', 'ERR unknown command'])('does without INFO after "%s"', async (message) => {
    const { send, infos } = monitored(refusing({ '^info': message }))
    expect(await send([CLAIM])).toEqual(['OK'])
    vi.advanceTimersByTime(5000)
    expect([await send([CLAIM]), infos()]).toEqual([[null], ['info']])
  })

  test.each([
    ['is gone', { '^info': 'NOPERM no' }, false, 1, true],
    ['is there', { '^info': 'NOPERM no' }, true, 1, false],
    ['may have expired', { '^info': 'NOPERM no' }, false, 0, false],
    ['is gone from a server that has kept its name', {}, false, 1, false],
  ])('on a new connection, finds that the last entry %s', async (_name, errors, isKept, ttl, lost) => {
    const { send, monitor, connect, sent } = monitored(refusing(errors))
    await send(isKept ? [CLAIM] : [])
    monitor.lastEntry = { key: 'entry', expiresAt: performance.now() + ttl }
    const connection = connect()
    expect(await send([['set', 'other', '1', 'NX']], connection)).toEqual(['OK'])
    await send([], connection)
    expect([monitor.fence.known.lost, monitor.fence.dataLosses]).toEqual([lost, Number(lost)])
    expect(sent.filter((text) => text.endsWith('KEEPTTL'))).toHaveLength(1)
  })

  test.each(['^info', '^set fence'])('believes nothing but an error when %s fails', async (pattern) => {
    const errors = { [pattern]: 'LOADING wait', '^set moved': 'MOVED 1', '^set asked': 'ASK 1' }
    const { send } = monitored(refusing(errors))
    const replies = await send([CLAIM, ['set', 'moved'], ['set', 'asked']])
    expect(replies.map(({ message }) => message)).toEqual([
      'NOMARKER LOADING wait',
      'MOVED 1',
      'NOMARKER LOADING wait',
    ])
    await expect(send()).rejects.toThrow('NOMARKER LOADING wait')
  })

  test('asks for the whole INFO after a failure, and passes on the loss of its connection', async () => {
    let isClosed = false
    const { send, infos, redis } = monitored((command) => {
      if (isClosed && command.endsWith('XX')) throw new ConnectionClosedError()
    })
    await send()
    redis.data.clear()
    isClosed = true
    await expect(send([CLAIM])).rejects.toThrow(ConnectionClosedError)
    isClosed = false
    await send()
    expect(infos().at(-1)).toBe('info')
  })

  test.each([
    ['GET', NO_GET_OPTION],
    ['a key of its own', NO_GET],
  ])('notices a flush through %s before it gives the reply', async (_name, errors) => {
    const { send, redis, monitor } = monitored(refusing(errors))
    expect([await send([CLAIM]), await send([CLAIM])]).toEqual([['OK'], [null]])
    vi.advanceTimersByTime(10)
    await send()
    expect(monitor.fence.known).toMatchObject({ since: NOW, lost: false })
    redis.data.clear()
    expect(await send([CLAIM])).toEqual(['OK'])
    expect(monitor.fence.known).toMatchObject({ since: NOW + 10, lost: true })
  })

  test.each([
    ['an error', () => new Error('OOM full')],
    ['an exception', () => JSON.parse('')],
  ])('that cannot read the marker tells the others of a loss once, in spite of %s', async (_name, fail) => {
    let failures = 1
    const isReport = (command) => /lost 1 PX/.test(command)
    const { send, redis, sent } = monitored((command) =>
      isReport(command) && failures-- > 0 ? fail() : refusing(NO_GET)(command),
    )
    await send()
    redis.data.clear()
    for (let batch = 0; batch < 3; batch++) await send()
    expect(sent.filter(isReport)).toHaveLength(2)
    for (const errors of [{}, NO_GET]) {
      const other = monitored(refusing(errors), redis)
      await other.send()
      expect(other.monitor.fence.known.lost).toBe(true)
    }
  })
})

describe('the fences of a store', () => {
  const fencesOf = () => new Fences({ driver: {}, onConnect: [], readyConnections: () => [] }, 'epop:', 1000)

  test.each([
    [undefined, 0, false],
    [100, -99, true],
    [100, -98, false],
    [100, Number.NaN, true],
  ])('after a slot moved %s ms ago, refuse a proof made at %d ms: %s', (ago, offset, refuses) => {
    vi.advanceTimersByTime(1000)
    const fences = Object.assign(fencesOf(), { cluster: { movedAt: () => ago && performance.now() - ago } })
    expect(fences.predatesMove(1, Date.now() + offset)).toBe(refuses)
  })

  test('check each connection as it opens, and keep one fence across them', async () => {
    const redis = new SimulatedRedis()
    const connection = { send: async (commands) => commands.map((command) => redis.run(command)) }
    const pool = { driver: {}, onConnect: [], readyConnections: () => [{ address: 'a', connection }] }
    const { fence } = new Fences(pool, 'epop:', 1000).monitorAt('a')
    await vi.advanceTimersByTimeAsync(10)
    expect([fence.known.lost, redis.data.has('epop:fence')]).toEqual([false, true])
    redis.restart()
    for (const check of pool.onConnect) check('a', connection)
    await vi.advanceTimersByTimeAsync(10)
    expect(fence.known).toMatchObject({ since: NOW + 10, lost: true })
  })

  test('have no monitor for a Cluster master without a marker', () => {
    expect(Object.assign(fencesOf(), { cluster: { keyAt: () => undefined } }).monitorAt('a')).toBeUndefined()
  })

  test('give no verdict without a time', () => {
    const fences = Object.assign(fencesOf(), { cluster: { movedAt: () => 0 }, clock: () => Number.NaN })
    expect(() => fences.predatesMove(1, NOW)).toThrow('The clock gave no valid time')
  })
})
