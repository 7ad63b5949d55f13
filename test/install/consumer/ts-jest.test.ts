import { authOf, createAuth } from '@epop/express'
import { createTestIssuer } from '@epop/testing'

import express = require('express')
import request = require('supertest')

test('a guarded route is typed, and answers', async () => {
  const issuer = await createTestIssuer()
  const auth = createAuth({ ...issuer.options, publicUrl: 'https://api.test' })
  const app = express().get('/me', auth.protect(), (req, res) => {
    // @ts-expect-error: the caller has a real type
    authOf(req)?.misspelt
    res.json(authOf(req)?.clientId)
  })
  const headers = await issuer.headers('GET', 'https://api.test/me')
  await request(app).get('/me').set(headers).expect(200, '"test-client"')
})
