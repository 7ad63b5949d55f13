import type { Reason } from '@epop/core'
import {
  bareVerify,
  epop,
  expressOauth2JwtBearer,
  oauth4webapi,
  type Runner,
  verifierFor,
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
import { type Cost, costOf, inRounds, type Section, type Target, table } from './measure.ts'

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
export async function verifyReport(issuer: Issuer): Promise<Section & { cases: Record<string, Costs> }> {
  const returning = async (alg: 'ES256' | 'Ed25519'): Promise<Costs> => {
    const holders = await issuer.holders(RETURNING_CLIENTS, alg)
    return compare(issuer, async () => holders)
  }
  const es256 = await returning('ES256')
  const ed25519 = await returning('Ed25519')
  const strangers = await compare(issuer, () => issuer.holders(REQUESTS, 'ES256'))

  const ours = (costs: Costs): number[] => [costs['epop, EPOP'].cpu, costs['epop, DPoP'].cpu]
  const lead = (costs: Costs): number[] =>
    ours(costs).map((cpu) => Math.min(costs['express-oauth2-jwt-bearer'].cpu, costs.oauth4webapi.cpu) / cpu)
  const overFloor = (costs: Costs): number[] => ours(costs).map((cpu) => cpu / costs['bare verify'].cpu)
  const cases = {
    'Returning clients, ES256': es256,
    'Returning clients, Ed25519': ed25519,
    'New client and token, ES256': strangers,
  }
  const rows = Object.entries(cases).map(([name, costs]) => [
    name,
    ...COLUMNS.map((column) => costs[column].cpu),
  ])
  return {
    cases,
    markdown: table(['CPU per request, µs', ...COLUMNS], rows),
    targets: [
      {
        name: 'Returning clients, ES256: times faster than the faster peer',
        values: lead(es256),
        bound: ['at least', 4],
      },
      {
        name: 'Returning clients, Ed25519: times faster than the faster peer',
        values: lead(ed25519),
        bound: ['at least', 2.7],
      },
      {
        name: 'Returning clients, ES256: cost in bare verifies',
        values: overFloor(es256),
        bound: ['at most', 1.25],
      },
      {
        name: 'Returning clients, Ed25519: cost in bare verifies',
        values: overFloor(ed25519),
        bound: ['at most', 1.25],
      },
      {
        name: 'New client and token: times faster than the faster peer',
        values: lead(strangers),
        bound: ['at least', 1.2],
      },
    ],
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
export async function refusalReport(issuer: Issuer): Promise<Section> {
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
  const targets: Target[] = []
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
    rows.push([name, bare.cpu, EPOP.cpu, DPoP.cpu])
    const values = [EPOP.cpu / bare.cpu, DPoP.cpu / bare.cpu]
    targets.push({ name: `Refusal, ${name}: cost in bare verifies`, values, bound: ['at most', 0.25] })
  }
  return { markdown: table(['CPU per refusal, µs', 'bare verify, ES256', 'EPOP', 'DPoP'], rows), targets }
}
