import { createVerifier } from '@epop/core'
import { expect } from 'vitest'
import { catFormat, encodeBase64url, mintCat } from '../src/index.ts'
import { key, now, reasonOf } from './setup.ts'

export const publicUrl = 'https://cdn.example'

export function server(cat = {}, more = {}) {
  const tokenFormats = [catFormat({ keys: [key], connection: (request) => request.client, ...cat })]
  const verifier = createVerifier({ publicUrl, schemes: ['Bearer'], tokenFormats, now, ...more })
  return async (token, { headers, rule, ...request } = {}) => {
    const authorization = `Bearer ${encodeBase64url(token)}`
    const full = {
      method: 'GET',
      url: '/a/b/seg.1.ts?x=1',
      headers: { authorization, ...headers },
      ...request,
    }
    return reasonOf(await verifier.verifyRequest(full, rule))
  }
}
export const mint = (claims, more = {}) => mintCat(claims, { key, now, ...more })
export const verdict = async (claims, request = {}, cat = {}, more = {}) =>
  server(cat, more)(await mint(claims), request)

/** `undefined` where the claim cannot be evaluated: then it refuses as it is and under `nor` alike. */
export async function holds(claims, request = {}, cat = {}) {
  const verdicts = [await verdict(claims, request, cat), await verdict({ nor: [claims] }, request, cat)]
  if (verdicts[0] === 'token_malformed') return 'malformed'
  expect(verdicts).not.toEqual(['ok', 'ok'])
  return verdicts[0] === 'ok' || (verdicts[1] === 'ok' ? false : undefined)
}
