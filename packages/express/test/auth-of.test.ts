import { once } from 'node:events'
import { authOf, createAuth } from '@epop/express'
import { createTestIssuer } from '@epop/testing'
import express5 from 'express'
import express4 from 'express4'
import { describe, expect, onTestFinished, test } from 'vitest'

const issuer = await createTestIssuer()
const auth = createAuth({ ...issuer.options, publicUrl: 'https://api.test' })
const signed = () => issuer.headers('GET', 'https://api.test/me')

function otherPackage(req, _res, next) {
  req.auth = { payload: { sub: 'someone-else' } }
  next()
}

describe.each([
  ['Express 5', express5],
  ['Express 4', express4],
])('authOf on %s', (_name, express) => {
  async function userSeenAfter(middleware, headers) {
    const server = express()
      .get('/me', middleware, (req, res) => res.json(authOf(req)?.payload.sub ?? null))
      .listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    return (await fetch(`http://127.0.0.1:${server.address().port}/me`, { headers })).json()
  }

  test('gives the verified caller, whoever sets req.auth before or after', async () => {
    const chain = [otherPackage, auth.protect(), otherPackage]
    expect(await userSeenAfter(chain, await signed())).toBe('test-user')
  })

  test('gives nothing where no guard ran', async () => {
    expect(await userSeenAfter([otherPackage], await signed())).toBeNull()
  })

  test('gives nothing for an anonymous call to an optional route', async () => {
    expect(await userSeenAfter([otherPackage, auth.protect({ optional: true })], {})).toBeNull()
  })
})
