import { clientInterceptor, serverInterceptor } from '@epop/transports/grpc'
import { kafkaSasl, protectRecords, recordSigner } from '@epop/transports/kafka'
import { mcpFetch, mcpRule } from '@epop/transports/mcp'
import { aedesHooks, connectSigned, publishVerifier, signedPublisher } from '@epop/transports/mqtt'
import { chooseSaslMechanism, createSaslResponse, verifySasl } from '@epop/transports/sasl'
import { expect, it } from 'vitest'
import { createWorld, signer } from './support/world.ts'

const { verifier } = createWorld()
const keys = await signer()
const res = 'urn:example:server'
const handlers = { onAccepted() {}, onRefused() {} }
const none = new Uint8Array()

it.each([
  ['verifier', () => serverInterceptor({})],
  ['verifier', () => serverInterceptor(createWorld({ schemes: ['DPoP'] }).verifier)],
  ['options.scope', () => serverInterceptor(verifier, { scope: 'a' })],
  ['rule', () => serverInterceptor(verifier, { rule: null })],
  ['rule.scopes', () => serverInterceptor(verifier, { rule: { scopes: 'a' } })],
  ['rule.optional', () => serverInterceptor(verifier, { rule: { optional: true } })],
  ['rule.except', () => serverInterceptor(verifier, { rule: { except: ['/a'] } })],
  ['rule.bind', () => serverInterceptor(verifier, { rule: { bind: { body: true } } })],
  ['rule.bind', () => aedesHooks(verifier, { res, rule: { bind: { headers: ['a'] } } })],
  ['rule.schemes', () => serverInterceptor(verifier, { rule: { schemes: ['DPoP'] } })],
  ['publicPaths', () => serverInterceptor(verifier, { publicPaths: ['Check'] })],
  ['endAtExpiry', () => serverInterceptor(verifier, { endAtExpiry: 'yes' })],
  ['onError', () => serverInterceptor(verifier, { onError: true })],
  ['keyPair', () => clientInterceptor({ accessToken: 't' })],
  ['accessToken', () => clientInterceptor({ keyPair: keys.keyPair })],
  ['options.token', () => clientInterceptor({ ...keys, token: 't' })],
  ['credentials', () => clientInterceptor({ credentials: keys })],
  ['credentials', () => clientInterceptor({ credentials: () => keys, keyPair: keys.keyPair })],
  ['credentials', () => recordSigner({ credentials: () => keys, accessToken: 't' })],
  ['credentials', () => createSaslResponse({ credentials: () => undefined, res })],
  ['accessToken', () => createSaslResponse({ credentials: () => ({ keyPair: keys.keyPair }), res })],
  ['headerType', () => recordSigner({ ...keys, headerType: 'text' })],
  ['messages', () => recordSigner(keys)({ topic: 'orders' })],
  ['topic', () => recordSigner(keys)({ messages: [{ value: 'tea' }] })],
  ['payload', () => protectRecords(verifier, handlers)({ batch: {} })],
  ['cnonce.step', () => clientInterceptor({ ...keys, cnonce: {} })],
  ['now', () => clientInterceptor({ ...keys, now: 1 })],
  ['res', () => mcpRule({})],
  ['scope', () => mcpRule({ res, scope: undefined })],
  ['authorize', () => mcpRule({ res, authorize: undefined })],
  ['tools', () => mcpRule({ res, tools: undefined })],
  ['tools.write', () => mcpRule({ res, tools: { write: undefined } })],
  ['options.optional', () => mcpRule({ res, optional: true })],
  ['client', () => mcpFetch(keys, { res })],
  ['url', () => mcpFetch({ fetch }, { res })],
  ['res', () => aedesHooks(verifier, {})],
  ['topics', () => aedesHooks(verifier, { res, topics: { publish: ['#'] } })],
  ['client', () => connectSigned({ options: {}, connect() {} }, { ...keys, res })],
  ['client', () => signedPublisher({ options: { protocolVersion: 4 }, publishAsync() {} }, keys)],
  ['broker', () => publishVerifier(verifier, { broker: 'a:b' })],
  ['cluster', () => recordSigner({ ...keys, cluster: '' })],
  ['onRefused', () => protectRecords(verifier, { onAccepted() {} })],
  ['options.scope', () => protectRecords(verifier, { ...handlers, scope: 'a' })],
  ['res', () => kafkaSasl(keys)],
  ['options.host', () => kafkaSasl({ ...keys, res, host: 'h' })],
  ['bytes', () => verifySasl(verifier, 'biws', { res })],
  ['options.hostname', () => verifySasl(verifier, none, { res, hostname: 'h' })],
  ['port', () => verifySasl(verifier, none, { res, port: 65_536 })],
  ['mayActAs', () => verifySasl(verifier, none, { res, mayActAs: true })],
  [
    'openidConfiguration',
    () => verifySasl(verifier, none, { res, openidConfiguration: 'http://example.com' }),
  ],
  ['host', () => createSaslResponse({ ...keys, res, host: 'h\x01auth=x' })],
  ['authzid', () => createSaslResponse({ ...keys, res, authzid: 'a\x01' })],
  ['accessToken', () => createSaslResponse({ ...keys, res, accessToken: () => undefined })],
  ['advertised', () => chooseSaslMechanism('OAUTHEPOP')],
])('throws a TypeError that names "%s" (%#)', async (name, build) => {
  await expect(async () => build()).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(`"${name}"`),
  })
})
