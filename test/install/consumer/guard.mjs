// A first API, as a new user writes it. The check rewrites `@epop/` to `epop/` for the all-in-one package.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createAuth } from '@epop/express'
import { createTestIssuer } from '@epop/testing'
import express from 'express'

const issuer = await createTestIssuer()
const auth = createAuth({ ...issuer.options, publicUrl: 'request' })
const server = express()
  .get('/orders', auth.protect(), (req, res) => res.json(req.auth.scheme))
  .listen(0, '127.0.0.1')
await once(server, 'listening')

const url = `http://127.0.0.1:${server.address().port}/orders`
const headers = await issuer.headers('GET', url)
assert.equal(await (await fetch(url, { headers })).json(), 'EPOP')
assert.equal((await fetch(url, { headers })).status, 401)
process.exit()
