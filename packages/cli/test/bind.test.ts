import { createVerifier } from '@epop/core'
import { describe, expect, test } from 'vitest'
import { env, epop, issuer, ORDERS, save, serve, trust } from './support.ts'

const verifier = createVerifier({ ...issuer.options, publicUrl: 'request' })
const rule = { bind: { headers: ['idempotency-key'], body: true } }
const KEY = ['-H', 'Idempotency-Key: k1', '--bind-header', 'Idempotency-Key']

describe.each(['EPOP', 'DPoP'])('%s', (scheme) => {
  const flags = [...KEY, '--bind-body', '-d', `@${save('pay\n')}`, '--scheme', scheme]

  test('request binds a header and the body', async () => {
    const api = await serve(async (request, response) => {
      const { status = 200 } = await verifier.verifyRequest(request, rule)
      request.pipe(response.writeHead(status))
    })
    expect(await epop(['request', api, ...flags], { env })).toMatchObject({ code: 0, stdout: 'pay\n' })
    expect((await epop(['request', api, ...KEY, '-d', 'pay'], { env })).code).toBe(1)
  })

  test('sign prints every header that the request needs', async () => {
    const verify = async (body) => {
      const headers = (await epop(['sign', ORDERS, ...flags, '--json'], { env })).json()
      return verifier.verifyRequest(new Request(ORDERS, { method: 'POST', headers, body }), rule)
    }
    expect((await verify('pay\n')).ok).toBe(true)
    expect((await verify('pay')).reason).toBe('body_mismatch')
  })

  test('inspect asks for a bound header, and checks it', async () => {
    const { stdout: stdin } = await epop(['sign', ORDERS, ...KEY, '--scheme', scheme], { env })
    const judge = async (...more) =>
      (await epop(['inspect', '--url', ORDERS, ...trust, ...more], { stdin })).code
    expect(await judge()).toBe(4)
    expect(await judge('-H', 'Idempotency-Key: k1')).toBe(0)
    expect(await judge('-H', 'Idempotency-Key: k2')).toBe(1)
  })
})

test.each([
  [['--bind-header', 'a'], 'must name a header from -H'],
  [['-d', 'pay'], '--data needs --bind-body'],
  [['-H', 'a: café'], 'must be in ASCII'],
])('sign %j is a usage error', async (flags, message) => {
  expect(await epop(['sign', ORDERS, ...flags], { env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
})
