const assert = require('node:assert/strict')
const { createAuth } = require('@epop/express')
const { createTestIssuer } = require('@epop/testing')
const express = require('express')

const app = express()
const server = app.listen(0, '127.0.0.1', async () => {
  const issuer = await createTestIssuer()
  const auth = createAuth({ ...issuer.options, publicUrl: 'request' })
  app.get('/orders', auth.protect(), (req, res) => res.json(req.auth.scheme))

  const url = `http://127.0.0.1:${server.address().port}/orders`
  const headers = await issuer.headers('GET', url, { scheme: 'DPoP' })
  assert.equal(await (await fetch(url, { headers })).json(), 'DPoP')
  assert.equal((await fetch(url, { headers })).status, 401)
  process.exit()
})
