import { createVerifier } from '@epop/core'
import { CAT } from '@eyevinn/cat'
import { expect, it } from 'vitest'
import { catFormat, encodeBase64url, mintCat, verifyCwt } from '../src/index.ts'
import { reasonOf, secretKey } from './setup.ts'

const key = { ...secretKey(), kid: 'one' }
const keys = { one: Buffer.from(key.k, 'base64url') }
const peer = new CAT({ keys, expectCwtTag: true })
const signing = { type: 'mac', alg: 'HS256', kid: 'one' }
const claims = { iss: 'issuer', aud: 'cdn', sub: 'viewer', exp: Math.floor(Date.now() / 1000) + 3600 }

it('mints tokens that @eyevinn/cat accepts and enforces', async () => {
  const token = encodeBase64url(await mintCat({ ...claims, catu: { path: { prefix: '/live/' } } }, { key }))
  const validate = (path) =>
    peer.validate(token, 'mac', {
      issuer: 'issuer',
      audience: ['cdn'],
      url: new URL(path, 'https://cdn.example'),
    })
  const { cat, error } = await validate('/live/a.m3u8')
  expect(error).toBeUndefined()
  expect(cat.claims).toMatchObject(claims)
  expect((await validate('/vod/a.m3u8')).error).toBeInstanceOf(Error)
})

it('accepts and enforces tokens from @eyevinn/cat', async () => {
  const restrictions = {
    catu: { path: { 'prefix-match': '/live/' } },
    catm: ['GET'],
    catnip: ['192.0.2.0/24'],
    cath: { 'User-Agent': { 'contains-match': 'Player' } },
  }
  const token = await peer.generateFromJson(
    { ...claims, ...restrictions },
    { ...signing, generateCwtId: true },
  )
  const tokenFormats = [catFormat({ keys: [key], issuer: 'issuer', connection: ({ ip }) => ({ ip }) })]
  const verifier = createVerifier({
    audience: 'cdn',
    publicUrl: 'https://cdn.example',
    schemes: ['Bearer'],
    tokenFormats,
  })
  const headers = { authorization: `Bearer ${token}`, 'user-agent': 'Player 1' }
  const request = { method: 'GET', url: '/live/a', ip: '192.0.2.7', headers }
  expect(await verifier.verifyRequest(request)).toMatchObject({ ok: true, auth: { payload: claims } })
  const otherAgent = { headers: { ...headers, 'user-agent': 'curl' } }
  for (const change of [{ url: '/vod/a' }, { method: 'PUT' }, { ip: '192.0.3.7' }, otherAgent]) {
    expect(reasonOf(await verifier.verifyRequest({ ...request, ...change }))).toBe('token_restricted')
  }
})

it('ignores a catif from @eyevinn/cat that has no key id', async () => {
  const catif = { exp: [307, { Location: 'https://login.example/renew' }] }
  const token = await peer.generateFromJson({ ...claims, catif }, signing)
  const result = await verifyCwt(token, { keys: [key] })
  expect(reasonOf(result)).toBe('ok')
  expect(result.claims.get(322).get(4)).toStrictEqual([307, expect.any(Map), undefined])
  const tokenFormats = [catFormat({ keys: [key], issuer: 'issuer' })]
  const verifier = createVerifier({
    audience: 'cdn',
    publicUrl: 'https://cdn.example',
    schemes: ['Bearer'],
    tokenFormats,
  })
  const request = { method: 'GET', url: '/', headers: { authorization: `Bearer ${token}` } }
  expect(reasonOf(await verifier.verifyRequest(request))).toBe('ok')
})

it('refuses what @eyevinn/cat writes without expectCwtTag, which is not COSE', async () => {
  const token = await new CAT({ keys }).generateFromJson(claims, signing)
  expect(reasonOf(await verifyCwt(token, { keys: [key] }))).toBe('token_malformed')
})
