import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { promisify } from 'node:util'
import { createClient, createProof, generateKeyPair } from '@epop/client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createApp } from '../../examples/password-login/app.ts'
import { logIn } from '../../examples/password-login/log-in.ts'
import { oneUser } from '../../examples/password-login/users.ts'
import { listen } from '../support/http.ts'
import { TSX } from '../support/processes.ts'
import { runRecipe } from '../support/recipe.ts'
import { API } from '../support/signer.ts'

const ADA = { username: 'ada', password: 'a password for tests' }

async function start(options = {}) {
  const site = await listen()
  onTestFinished(site.close)
  const checkPassword = async (username, password) => username === ADA.username && password === ADA.password
  site.handler = createApp({ publicUrl: site.url, secret: randomBytes(32), checkPassword, ...options })
  const [login, me] = [`${site.url}/login`, `${site.url}/me`]
  const keyPair = await generateKeyPair()
  const prove = (more?) => createProof({ keyPair, url: login, method: 'POST', ...more })
  async function post(dpop, body = ADA) {
    const headers = { 'content-type': 'application/json', ...(dpop && { dpop }) }
    const answer = await (await fetch(login, { method: 'POST', headers, body: JSON.stringify(body) })).json()
    return answer.error ?? answer.token_type
  }
  return { login, me, keyPair, prove, post }
}

describe('the password log-in example', () => {
  test.each([
    ['without nonces', {}],
    ['with nonces', { nonce: { secret: randomBytes(32) } }],
  ])('issues a token that serves only with its key, %s', async (_name, options) => {
    const { login, me, keyPair } = await start(options)
    const accessToken = await logIn(login, keyPair, ADA)
    for (const scheme of ['EPOP', 'DPoP']) {
      const call = (keyPair) => createClient({ keyPair, accessToken, scheme }).fetch(me)
      expect(await (await call(keyPair)).json()).toEqual({ user: 'ada' })
      expect((await call(await generateKeyPair())).status).toBe(401)
    }
    expect((await fetch(me, { headers: { authorization: `Bearer ${accessToken}` } })).status).toBe(401)
  })

  test('issues nothing for a proof that is missing, for another route, old or spent', async () => {
    const { me, prove, post } = await start()
    const spent = await prove()
    expect(await post(spent)).toBe('DPoP')
    const old = await prove({ now: () => Date.now() - 600_000 })
    expect(await post(undefined)).toBe('unauthorized')
    for (const dpop of [await prove({ url: me }), old, spent]) {
      expect(await post(dpop)).toBe('invalid_dpop_proof')
    }
  })

  test('spends no proof on a wrong password or a malformed body', async () => {
    const { prove, post } = await start()
    const dpop = await prove()
    expect(await post(dpop, { ...ADA, password: 'wrong' })).toBe('invalid_grant')
    expect(await post(dpop, { username: ['ada'] })).toBe('invalid_request')
    expect(await post(dpop)).toBe('DPoP')
  })

  test('checks both the name and the password', async () => {
    const check = await oneUser('ada', 'right')
    const answers = await Promise.all([check('ada', 'right'), check('ada', 'wrong'), check('bob', 'right')])
    expect(answers).toEqual([true, false, false])
  })

  test('runs as a program', async () => {
    const command = [...TSX.execArgv, 'examples/password-login/main.ts']
    const { stdout } = await promisify(execFile)(process.execPath, command, TSX)
    expect(stdout).toMatch(/her key: 200 {"user":"ada"}\n.*another key: 401/)
  })
})

test("the guide's client logs in at the guide's server", async () => {
  const site = await listen()
  onTestFinished(site.close)
  const server = (TOKEN_SECRET) =>
    runRecipe(
      'docs/own-tokens.md',
      'The server',
      { [API]: site.url },
      {
        process: { env: { TOKEN_SECRET } },
        checkPassword: async ({ password }) => password === ADA.password && { id: 'user-1' },
      },
    )
  await expect(server(undefined)).rejects.toThrow('"secret"')
  site.handler = (await server(randomBytes(32).toString('base64'))).app

  const guide = await runRecipe('docs/own-tokens.md', 'The client', { [API]: site.url })
  const client = await guide.logIn(ADA.username, ADA.password)
  expect(await (await client.fetch(`${site.url}/me`)).json()).toEqual({ user: 'user-1' })
  await expect(guide.logIn(ADA.username, 'wrong')).rejects.toThrow('400')
})
