// Fastify 4 and Nest 10 let nobody in, and are told which version is needed.
import assert from 'node:assert/strict'
import { createAuth } from '@epop/fastify'
import { EpopModule } from '@epop/nestjs'
import { createTestIssuer } from '@epop/testing'
import Fastify from 'fastify'

const issuer = await createTestIssuer()
const options = { ...issuer.options, publicUrl: 'https://api.test' }
assert.throws(() => EpopModule.forRoot(options), /NestJS 11/)

const app = Fastify().get('/', { onRequest: createAuth(options).protect() }, () => 'in')
const response = await app.inject({ url: '/', headers: await issuer.headers('GET', 'https://api.test/') })
assert.match(`${response.statusCode} ${response.body}`, /^500 .*Fastify 5/)
