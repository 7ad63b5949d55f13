// All that core ever writes to the console, but for the warning about doubtful tokens.
import { execFileSync } from 'node:child_process'
import { ReplayFenceError } from '@epop/core'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { API, bearer, dpop, epop, OPTIONS, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { noteWorkerEnv } from '../src/util/runtime.ts'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})
const linesOf = (level) => vi.spyOn(console, level).mockImplementation(() => {}).mock.calls

describe('debug', () => {
  test('gives one line for each refusal, with what was expected and received', async () => {
    const lines = linesOf('error')
    const { check, events } = harness({ debug: true })
    await check(epop())
    await check(dpop({ ntk: token({ aud: 'other' }) }))
    expect(lines).toEqual([[`epop: 401 token_audience scheme="DPoP" expected="${API}" received="other"`]])
    expect(events).toHaveLength(2)
  })

  test.each([
    [['EPOP', 'DPoP'], 'scheme_not_accepted'],
    [['EPOP', 'DPoP', 'Bearer'], 'bound_token_as_bearer'],
  ])(
    'says to sign a request whose bound token came as Bearer, with the schemes %s',
    async (schemes, reason) => {
      const lines = linesOf('error')
      await harness({ debug: true, schemes }).check(bearer(token()))
      expect(lines).toEqual([
        [expect.stringMatching(`^epop: 401 ${reason} .* hint=".* Sign the request with its key`)],
      ])
    },
  )

  test('does not say so to a request that is signed, or that lacks a certificate', async () => {
    const lines = linesOf('error')
    await harness({ debug: true, schemes: ['EPOP'] }).check(dpop())
    const withCertificates = harness({ debug: true, schemes: ['Bearer'], clientCertificate: () => undefined })
    await withCertificates.check(bearer(token({ cnf: { 'x5t#S256': 'A'.repeat(43) } })))
    expect(lines.join()).toMatch(/scheme_not_accepted.*bound_token_as_bearer/)
    expect(lines.join()).not.toContain('hint')
  })

  test('writes no token and no control character', async () => {
    const lines = linesOf('error')
    await harness({ debug: true }).check(epop({ ntk: token({ iss: `a\n\u001b[2J\u2028%s ${token()}` }) }))
    expect(lines).toEqual([[expect.stringMatching(/^[ -~]+$/)]])
    expect(lines[0][0]).not.toContain('eyJ')
  })

  test.each([
    ['epop', undefined, 1],
    ['express:*,epop', undefined, 1],
    ['epop:*', undefined, 1],
    ['*', undefined, 1],
    ['*,-epop', undefined, 0],
    ['epopee', undefined, 0],
    ['', undefined, 0],
    ['epop', false, 0],
  ])('follows DEBUG=%s and the option %s', async (value, debug, count) => {
    const lines = linesOf('error')
    vi.stubEnv('DEBUG', value)
    await harness({ debug }).check({})
    expect(lines).toHaveLength(count)
  })

  test("stops when a Worker's DEBUG variable is removed, since its isolate may live on", async () => {
    const lines = linesOf('error')
    vi.stubEnv('DEBUG', '')
    vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' })
    const { check } = harness({ replay: { claim: () => true } })
    const counts = []
    for (const env of [{ DEBUG: 'epop' }, undefined, {}]) {
      noteWorkerEnv(env)
      await check({})
      counts.push(lines.length)
    }
    expect(counts).toEqual([1, 2, 2])
  })
})

describe('the default store', () => {
  async function warningsOf(count, options?) {
    vi.resetModules()
    const { createVerifier, memoryReplayStore } = await import('@epop/core')
    const lines = linesOf('warn')
    for (let n = 0; n < count; n++)
      createVerifier({ ...OPTIONS, ...(options && { replay: memoryReplayStore() }) })
    return lines.flat()
  }

  test('warns once on Lambda, unless a store is chosen', async () => {
    vi.stubEnv('AWS_LAMBDA_FUNCTION_NAME', 'orders')
    expect(await warningsOf(3, 'own store')).toEqual([])
    expect(await warningsOf(3)).toEqual([expect.stringContaining('on Lambda')])
  })

  test('warns when built again and again, but not in tests', async () => {
    expect(await warningsOf(30)).toEqual([])
    for (const name of ['VITEST', 'NODE_ENV']) vi.stubEnv(name, '')
    expect(await warningsOf(10)).toEqual([])
    expect(await warningsOf(30)).toEqual([expect.stringContaining('again and again')])
  })

  test('warns in a cluster worker, and not in its primary', () => {
    const program = new URL('../../../test/support/cluster-app.ts', import.meta.url).pathname
    const output = execFileSync(process.execPath, ['--import', 'tsx', program], {
      env: {
        ...process.env,
        TSX_TSCONFIG_PATH: new URL('../../../tsconfig.base.json', import.meta.url).pathname,
      },
    })
    expect(String(output)).toMatch(/^worker: epop: replays can pass in a cluster worker.*\n$/)
  })
})

test('a proof from before a fence has a reason of its own, and a store that asks is told the skew', async () => {
  const claim = vi.fn(() => Promise.reject(new ReplayFenceError('emptied')))
  const result = await harness({ replay: { claim, needsClockSkew: true } }).verify(epop())
  expect(result).toMatchObject({ status: 503, reason: 'replay_fenced' })
  expect(claim.mock.calls[0][3]).toBe(30_000)
})
