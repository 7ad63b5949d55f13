import { Agent } from 'node:http'
import { memoryReplayStore } from '@epop/core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { chosen, FRAMEWORKS, usesFetchRequest } from '../support/frameworks.ts'
import { listen, send } from '../support/http.ts'
import { NESTS } from '../support/nest.ts'
import { OPTIONS } from '../support/signer.ts'
import { bindingCases } from './binding-cases.ts'
import { proofCases } from './proof-cases.ts'
import { rolloutCases } from './rollout-cases.ts'
import { ruleCases } from './rule-cases.ts'

/** The status and challenge error that a reason must get. Written from the specifications, not from core. */
function answerTo(reason, scheme) {
  if (/^(no_credential|scheme_not_accepted)$/.test(reason)) return [401, undefined]
  if (reason === 'duplicate_authorization') return [400, 'invalid_request']
  if (reason === 'insufficient_scope') return [403, reason]
  if (reason === 'step_up_required') return [401, 'insufficient_user_authentication']
  if (/^(not_authorized|claim_mismatch)$/.test(reason)) return [403, undefined]
  if (reason.endsWith('_unavailable')) return [503, undefined]
  if (reason.startsWith('nonce_')) return [401, 'use_dpop_nonce']
  const isProofFault = scheme === 'DPoP' && !/^(token_|key_mismatch)/.test(reason)
  return [401, isProofFault ? 'invalid_dpop_proof' : 'invalid_token']
}

const EPOP_REFUSAL = {
  challenge: 'EPOP error="invalid_token"',
  text: '{"error":"invalid_token","error_description":"The credential is not valid"}',
}

/** A `Request` alone shows neither the header lines nor the target as sent. packages/fetch tests what follows. */
const NEEDS_NODE_REQUEST = [
  'refuses a second Authorization header of any kind',
  'refuses a repeated authorizationHeader',
  'does not except http://api.example.com/health',
]

/** Nest always serves the metadata, so its challenges point there. nestjs.test.ts checks the pointer. */
function challengeOf(framework, { 'www-authenticate': challenge }) {
  return NESTS.includes(framework) ? challenge?.replace(/,? resource_metadata="[^"]*"/g, '') : challenge
}

function start(framework, row) {
  const events = []
  const replay = { claim: (...args) => store.claim(...args) }
  const onEvent = (event) => events.push(event)
  const auth = framework.createAuth({ ...OPTIONS, replay, ...row.options, onEvent })
  const rule = typeof row.rule === 'function' ? row.rule(framework.header) : row.rule
  return { events, app: framework.app({ guards: [auth.protect(rule)], prefix: row.prefix }) }
}

const agent = new Agent({ keepAlive: true })
let site
let store
beforeAll(async () => {
  site = await listen()
})
afterAll(() => site.close())

describe.each(chosen([...FRAMEWORKS, ...NESTS]))('$name', (framework) => {
  // Starting an app costs more than a request, so the rows that configure nothing share one.
  let shared
  const plain = () => (shared ??= start(framework, {}))

  for (const row of [...proofCases, ...bindingCases, ...ruleCases, ...rolloutCases]) {
    // Hono resolves dot segments before it routes; adapters.test.ts covers what follows from that.
    if (usesFetchRequest(framework) && /\/(\.\.|%2e%2e)[/\\]/.test(row.path)) continue
    if (framework.name === 'Fetch' && NEEDS_NODE_REQUEST.includes(row.name)) continue

    test(row.name, async () => {
      const { events, app } = (row.options ?? row.rule ?? row.prefix) ? start(framework, row) : plain()
      events.length = 0
      store = memoryReplayStore({ now: row.options?.now ?? OPTIONS.now })
      site.handler = app
      if (row.sendTwice) expect((await send(site.port, { ...row, agent })).status).toBe(200)
      const { status, headers, text } = await send(site.port, { ...row, agent })

      expect(events.at(-1)?.reason ?? status).toBe(row.expected)
      expect(JSON.stringify(events)).not.toContain('eyJ')
      if (row.expected === 200) {
        if (row.auth) expect(JSON.parse(text).auth).toMatchObject(row.auth)
        expect('auth' in JSON.parse(text)).toBe(row.hasCaller ?? 'authorization' in row.headers)
        return
      }

      const scheme = row.scheme ?? String(row.headers.authorization).split(' ')[0]
      const [expectedStatus, error] = answerTo(row.expected, scheme)
      const challenge = challengeOf(framework, headers)
      expect(status).toBe(expectedStatus)
      expect(/error="([^"]+)"/.exec(challenge)?.[1]).toBe(error)
      expect(challenge !== undefined).toBe(status === 401 || error !== undefined)
      // With two credentials there is no one scheme to answer, so all are listed.
      if (error) expect(challenge.startsWith(status === 400 ? 'DPoP ' : `${scheme} `)).toBe(true)
      if (row.challenge) expect(challenge).toBe(row.challenge)
      if (scheme === 'EPOP' && error === 'invalid_token') expect({ challenge, text }).toEqual(EPOP_REFUSAL)
      expect(Object.keys(JSON.parse(text))).toEqual(['error', 'error_description'])
      expect(headers['content-type']).toMatch(/^application\/json/)
      expect(headers['cache-control']).toBe('no-store')
      expect(headers['access-control-expose-headers']).toBe(
        'WWW-Authenticate, DPoP-Nonce, x-amzn-Remapped-WWW-Authenticate',
      )
      expect('retry-after' in headers).toBe(status === 503)
      expect('dpop-nonce' in headers).toBe(scheme === 'DPoP' && row.options?.nonce !== undefined)
    })
  }
})
