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
import { type Cost, costOf, inRounds, table, withRatio } from './measure.ts'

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

/** CPU per accepted request, compared with the peers and a bare signature check. */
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
  const newClients = await compare(issuer, () => issuer.holders(REQUESTS, 'ES256'))

  const cases = {
    'Returning clients, ES256': es256,
    'Returning clients, Ed25519': ed25519,
    'New client and token, ES256': newClients,
  }
  const rows = Object.entries(cases).map(([name, costs]) => [
    name,
    costs['bare verify'].cpu,
    ...COLUMNS.slice(1).map((column) => withRatio(costs[column].cpu, costs['bare verify'].cpu)),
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

/** CPU per refusal, for a client that is not cached, with `onEvent` set. */
export async function refusalReport(issuer: Issuer): Promise<string> {
  const [holder] = (await issuer.holders(1, 'ES256')) as [Holder]
  const verifier = verifierFor(issuer.url, { onEvent() {} })
  const withProof =
    (proof: string) =>
    async (scheme: Scheme): Promise<RequestHeaders> => ({
      ...(await headersFor(scheme, holder)),
      ...(scheme === 'EPOP' ? { authorization: `EPOP ${proof}` } : { dpop: proof }),
    })
  const unsigned = (typ: string): string => `${Buffer.from(`{"typ":${typ}}`).toString('base64url')}.e30.AAAA`
  const kinds: Record<string, [Reason, (scheme: Scheme) => Promise<RequestHeaders>]> = {
    stale: ['proof_stale', (scheme) => headersFor(scheme, holder, API + PATH, () => Date.now() - 600_000)],
    misdirected: ['res_mismatch', (scheme) => headersFor(scheme, holder, `${API}/other`)],
    oversized: ['proof_too_large', withProof('A'.repeat(17_000))],
    'flat header of 8 KB': ['proof_type', withProof(unsigned(`"${'x'.repeat(7998)}"`))],
    'header nested 4,000 deep': ['proof_malformed', withProof(unsigned('['.repeat(4000) + ']'.repeat(4000)))],
  }
  const baseline = bareVerify()
  const rows: (string | number)[][] = []
  for (const [name, [reason, make]] of Object.entries(kinds)) {
    const refusing = (scheme: Scheme): (() => Promise<Cost>) =>
      costOf(async () => {
        const headers = await make(scheme)
        return epop(verifier, reason)(Array.from({ length: 1000 }, () => asReceived(headers)))
      })
    const { bare, EPOP, DPoP } = await inRounds({
      bare: costOf(async () => baseline(await presign('DPoP', [holder], 160))),
      EPOP: refusing('EPOP'),
      DPoP: refusing('DPoP'),
    })
    rows.push([name, bare.cpu, withRatio(EPOP.cpu, bare.cpu), withRatio(DPoP.cpu, bare.cpu)])
  }
  return table(['CPU per refusal, µs', 'bare verify, ES256', 'EPOP', 'DPoP'], rows)
}
