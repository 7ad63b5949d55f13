import type { Reason } from '@epop/core'
import {
  bareVerify,
  epop,
  expressOauth2JwtBearer,
  oauth4webapi,
  type Runner,
  verifierFor,
  warmUp,
} from './contenders.ts'
import {
  API,
  asReceived,
  type Holder,
  headersFor,
  type Issuer,
  PATH,
  presign,
  type RequestHeaders,
  type Scheme,
} from './fixtures.ts'
import { beside, type Cost, costOf, inRounds, table } from './measure.ts'

const RETURNING_CLIENTS = 100
const REQUESTS = 320

export const COLUMNS = [
  'bare verify',
  'epop, EPOP',
  'epop, DPoP',
  'express-oauth2-jwt-bearer',
  'oauth4webapi',
] as const
export type Costs = Record<(typeof COLUMNS)[number], Cost>

/** CPU per accepted request, against the peers and the floor. */
export async function verifyReport(
  issuer: Issuer,
): Promise<{ markdown: string; cases: Record<string, Costs> }> {
  const returning = async (alg: 'ES256' | 'Ed25519'): Promise<Costs> => {
    const holders = await issuer.holders(RETURNING_CLIENTS, alg)
    await warmUp(issuer.url, holders)
    return compare(issuer, async () => holders)
  }
  const es256 = await returning('ES256')
  const ed25519 = await returning('Ed25519')
  const strangers = await compare(issuer, () => issuer.holders(REQUESTS, 'ES256'))

  const cases = {
    'Returning clients, ES256': es256,
    'Returning clients, Ed25519': ed25519,
    'New client and token, ES256': strangers,
  }
  const rows = Object.entries(cases).map(([name, costs]) => [
    name,
    costs['bare verify'].cpu,
    ...COLUMNS.slice(1).map((column) => beside(costs[column].cpu, costs['bare verify'].cpu)),
  ])
  return {
    cases,
    markdown: table(['CPU per request, µs', ...COLUMNS], rows),
  }
}

/** Each round asks for its clients once, and every contender serves those. */
function compare(issuer: Issuer, nextHolders: () => Promise<Holder[]>): Promise<Costs> {
  const holdersByRound: Holder[][] = []
  const on = (scheme: Scheme, runner: Runner): (() => Promise<Cost>) => {
    let round = -1
    return costOf(async () => {
      const holders = holdersByRound[++round] ?? (await nextHolders())
      holdersByRound[round] = holders
      return runner(await presign(scheme, holders, REQUESTS))
    })
  }
  return inRounds({
    'bare verify': on('DPoP', bareVerify()),
    'epop, EPOP': on('EPOP', epop(verifierFor(issuer.url))),
    'epop, DPoP': on('DPoP', epop(verifierFor(issuer.url))),
    'express-oauth2-jwt-bearer': on('DPoP', expressOauth2JwtBearer(issuer.url)),
    oauth4webapi: on('DPoP', oauth4webapi(issuer.url)),
  })
}

/** CPU per refusal, from a client that no cache knows. */
export async function refusalReport(issuer: Issuer): Promise<string> {
  const [holder] = (await issuer.holders(1, 'ES256')) as [Holder]
  const verifier = verifierFor(issuer.url)
  const padding = 'A'.repeat(17_000)
  const kinds: Record<string, [Reason, (scheme: Scheme) => Promise<RequestHeaders>]> = {
    stale: ['proof_stale', (scheme) => headersFor(scheme, holder, API + PATH, () => Date.now() - 600_000)],
    misdirected: ['res_mismatch', (scheme) => headersFor(scheme, holder, `${API}/other`)],
    oversized: [
      'proof_too_large',
      async (scheme) => ({
        ...(await headersFor(scheme, holder)),
        [scheme === 'EPOP' ? 'authorization' : 'dpop']: `EPOP ${padding}`,
      }),
    ],
  }
  const floor = bareVerify()
  const rows: (string | number)[][] = []
  for (const [name, [reason, make]] of Object.entries(kinds)) {
    const refusing = (scheme: Scheme): (() => Promise<Cost>) =>
      costOf(async () => {
        const headers = await make(scheme)
        return epop(verifier, reason)(Array.from({ length: 1000 }, () => asReceived(headers)))
      })
    const { bare, EPOP, DPoP } = await inRounds({
      bare: costOf(async () => floor(await presign('DPoP', [holder], 160))),
      EPOP: refusing('EPOP'),
      DPoP: refusing('DPoP'),
    })
    rows.push([name, bare.cpu, beside(EPOP.cpu, bare.cpu), beside(DPoP.cpu, bare.cpu)])
  }
  return table(['CPU per refusal, µs', 'bare verify, ES256', 'EPOP', 'DPoP'], rows)
}
