import { createVerifier } from '@epop/core'
import { describe, expect, test } from 'vitest'
import { env, epop, issuer, ORDERS, partOf, save, serve, serveApi, trust } from './support.ts'

const seed = Buffer.alloc(32, 7).toString('base64url')

describe('request', () => {
  test.each(['EPOP', 'DPoP'])(
    'sends a method, headers and a body with %s, through a nonce challenge',
    async (scheme) => {
      const api = await serveApi({ nonce: { secret: seed } })
      const args = [`${api}/orders?page=2`, '-XPUT', '-H', 'X-A: 1', '-H', 'x-a:2', '-d', 'a=1', '-d', 'b=2']
      const result = await epop(['request', ...args, '--scheme', scheme.toLowerCase()], { env })
      expect(result.code).toBe(0)
      const headers = { 'x-a': '1, 2', 'content-type': 'application/x-www-form-urlencoded' }
      expect(result.json()).toMatchObject({
        scheme,
        method: 'PUT',
        url: '/orders?page=2',
        body: 'a=1&b=2',
        headers,
      })
    },
  )

  test('posts a file or standard input byte for byte, with an id', async () => {
    const api = await serveApi()
    const stdin = Buffer.from([0xff, 0xfe, 0, 13, 10])
    for (const data of [`@${save(stdin)}`, '@-']) {
      const args = ['request', api, '-d', data, '-H', 'Content-Type: image/png', '--id', '7']
      expect((await epop(args, { env, stdin })).json()).toMatchObject({
        method: 'POST',
        id: '7',
        body: stdin.toString('latin1'),
        headers: { 'content-type': 'image/png' },
      })
    }
  })

  test('falls back to DPoP where EPOP is disabled, unless that would drop an id', async () => {
    const api = await serveApi({ schemes: ['DPoP'] }, { epop_supported: 'disabled' })
    expect((await epop(['request', api], { env })).json().scheme).toBe('DPoP')
    expect((await epop(['request', api, '--id', '7'], { env })).stderr).toContain('has EPOP disabled')
  })

  test('exits with 1 on a refusal, shows its headers, and points to inspect', async () => {
    const result = await epop(['request', '-i', await serveApi({ audience: 'other' })], { env })
    expect(result.code).toBe(1)
    expect(result.stdout).toMatch(/^HTTP\/1.1 401 Unauthorized\n.*www-authenticate: EPOP .*\n\n\{"error"/s)
    expect(result.stderr).toContain('epop inspect')
    expect(result.stderr).toContain('DEBUG=epop')
  })

  test('signs for a route whose res is a URN, as sign does and inspect checks', async () => {
    const res = 'urn:shop:orders'
    const verifier = createVerifier({ ...issuer.options, publicUrl: 'request' })
    const url = await serve(async (request, response) => {
      const result = await verifier.verifyRequest(request, { rctx: { res } })
      response.writeHead(result.ok ? 200 : result.status).end()
    })
    expect((await epop(['request', url], { env })).code).toBe(1)
    expect((await epop(['request', url, '--res', res], { env })).code).toBe(0)

    const signed = await epop(['sign', url, '--res', res, '--json'], { env })
    expect((await fetch(url, { headers: signed.json() })).status).toBe(200)
    const inspect = (...more) =>
      epop(['inspect', '--url', url, ...trust, ...more], { stdin: signed.json().Authorization })
    expect([(await inspect()).code, (await inspect('--res', res)).code]).toEqual([1, 0])

    for (const [args, message] of [
      [[res], 'the URN as --res'],
      [[url, '--res', 'orders'], '--res must be a URI'],
      [[url, '--res', res, '--scheme', 'DPoP'], '--res needs EPOP'],
    ]) {
      expect(await epop(['request', ...args], { env })).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(message),
      })
    }
  })

  test('starts its error on a new line, and adds nothing to a piped body', async () => {
    const url = await serve(({ url }, response) => {
      if (url === '/cut') response.write('no', () => response.socket.end())
      else response.writeHead(url === '/ok' ? 200 : 403).end(url === '/line' ? 'no\n' : 'no')
    })
    const both = async (path, isTTY = false) => {
      const { stdout, stderr } = await epop(['request', url + path], { env, isTTY })
      return [stdout, stderr]
    }
    const error = 'epop: the server answered 403\n'
    expect(await both('/')).toEqual(['no', `\n${error}`])
    expect(await both('/', true)).toEqual(['no\n', error])
    expect(await both('/line')).toEqual(['no\n', error])
    expect(await both('/ok')).toEqual(['no', ''])
    expect(await both('/cut')).toEqual(['no', expect.stringMatching(/^\nepop: the request failed/)])
  })

  test('gives a pipe the exact body, a terminal no controls, and JSON the bytes', async () => {
    const body = Buffer.from('\x1b[2Jhi\xff', 'latin1')
    const url = await serve((_, response) => response.setHeader('x-a', '1').end(body))
    expect((await epop(['request', url], { env })).bytes).toEqual(body)
    expect((await epop(['request', url], { env, isTTY: true })).stdout).toBe('\\u001b[2Jhi\ufffd\n')
    expect((await epop(['request', url, '--json'], { env })).json()).toMatchObject({
      status: 200,
      headers: { 'x-a': '1' },
      bodyBase64: body.toString('base64'),
    })
  })

  test('follows a redirect only with -L, and signs nothing for another origin', async () => {
    const other = await serve((request, response) =>
      response.end(request.headers.authorization ?? 'unsigned'),
    )
    const url = await serve((_, response) => response.writeHead(302, { location: other }).end('moved'))
    expect(await epop(['request', url], { env })).toMatchObject({ code: 0, stdout: 'moved' })
    expect(await epop(['request', '-L', url], { env })).toMatchObject({ code: 0, stdout: 'unsigned' })
  })

  test('exits with 4 when the server hangs up or never answers', async () => {
    const url = await serve((request) => request.url === '/silent' || request.socket.destroy())
    expect(await epop(['request', url], { env })).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/request failed: .*(closed|ECONNRESET)/),
    })
    expect(await epop(['request', `${url}/silent`, '-m', '1'], { env })).toMatchObject({
      code: 4,
      stderr: expect.stringContaining('over 1 s'),
    })
  })

  test('sends nothing when the arguments are wrong', async () => {
    let requests = 0
    const url = await serve((_, response) => response.end(String(++requests)))
    for (const [args, cause] of [
      [[url, '-H', 'S3cr3t'], 'number 1 must be'],
      [[url, '-H', 'X-Key: S3cr3t\nX-B: 1'], 'number 1 must be'],
      [[url, '-H', 'Authorization: Bearer S3cr3t'], 'cannot set authorization'],
      [[url, '-X', 'GET', '-d', 'a'], 'cannot have --data'],
    ] as const) {
      const { code, stderr } = await epop(['request', ...args], { env })
      expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining(cause) })
      expect(stderr).not.toContain('S3cr3t')
    }
    expect(requests).toBe(0)
  })

  test('uses plain HTTP beyond loopback only when allowed', async () => {
    // The same server, under a spelling of its address that does not count as loopback.
    const url = (await serve((_, response) => response.end('hi'))).replace('127.0.0.1', '[::ffff:127.0.0.1]')
    expect(await epop(['request', url], { env })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--allow-http'),
    })
    // Not every machine can connect to that spelling.
    expect((await epop(['request', url, '--allow-http'], { env })).stderr).not.toMatch(/allow-?http/i)
  })
})

describe('sign', () => {
  const verifier = createVerifier({
    ...issuer.options,
    publicUrl: 'https://api.test',
    cnonce: { required: true, step: 600, seed, seedId: '1' },
  })

  test.each([
    [['--cnonce-step', '600', '--cnonce-seed', seed], /^Authorization: EPOP \S+\n$/],
    [['--scheme', 'DPoP'], /^Authorization: DPoP \S+\nDPoP: \S+\n$/],
  ])('prints just the headers, which a server accepts (%#)', async (args, shape) => {
    const { stdout } = await epop(['sign', ORDERS, '-X', 'post', ...args], { env })
    expect(stdout).toMatch(shape)
    const headers = Object.fromEntries(
      stdout
        .trim()
        .split('\n')
        .map((line) => line.split(': ')),
    )
    const request = new Request(ORDERS, { method: 'POST', headers })
    expect(await verifier.verifyRequest(request)).toMatchObject({ ok: true })
  })

  test('makes a proof for a token endpoint, with a nonce and no token', async () => {
    const args = ['sign', ORDERS, '--scheme', 'dpop', '--no-token', '--nonce', 'n-1', '--json']
    const headers = (await epop(args, { env })).json()
    expect(Object.keys(headers)).toEqual(['DPoP'])
    expect(partOf(headers.DPoP, 1)).toMatchObject({ nonce: 'n-1', htu: ORDERS })
    expect(partOf(headers.DPoP, 1)).not.toHaveProperty('ath')
  })
})

test('an empty --data posts an empty body', async () => {
  const { json } = await epop(['request', await serveApi(), '-d', ''], { env })
  expect(json()).toMatchObject({ method: 'POST', body: '' })
})

test('an outage at the server has another exit code than a refusal', async () => {
  const api = await serveApi({ replay: { claim: () => Promise.reject(new Error('down')) } })
  expect(await epop(['request', api], { env })).toMatchObject({
    code: 4,
    stderr: '\nepop: the server answered 503\n',
  })
})

test.each([
  { audience: 'https://other.test' },
  { publicUrl: 'https://other.test' },
  { issuer: 'https://other.test' },
])(
  'the command in the hint does not call a request accepted that a server with %j refused',
  async (options) => {
    const { code, stderr } = await epop(['request', await serveApi(options)], { env })
    const [, command = ''] = /run: epop (.*)/.exec(stderr) ?? []
    const hinted = await epop(
      command.split(' ').map((word) => word.replace('TOKEN_FILE', save(env.EPOP_TOKEN))),
    )
    expect([code, hinted.code]).toEqual([1, 0])
    expect(hinted.stdout).toContain('"aud": "https://api.test"')
    expect(stderr + hinted.stdout).not.toContain('ACCEPTED')
  },
)
