import { randomBytes } from 'node:crypto'
import { generateKeyPair } from '@epop/client'
import { headersFor, mintToken } from './fixtures.ts'
import { table } from './measure.ts'

/** Table 5 of the EPOP draft: the token's algorithm, the proof's, and the raw bytes of DPoP and of EPOP. */
const DRAFT = [
  ['opaque', 'Ed25519', 599, 553],
  ['opaque', 'RS256', 1247, 1201],
  ['Ed25519', 'Ed25519', 1030, 1128],
  ['Ed25519', 'RS256', 1678, 1776],
  ['RS256', 'Ed25519', 1288, 1472],
  ['RS256', 'RS256', 1936, 2120],
] as const

/** Bytes on the wire, without header and scheme names, as the draft counts them. */
export async function sizesReport(): Promise<string> {
  const change = (dpop: number, epop: number): string =>
    `${epop > dpop ? '+' : ''}${((epop / dpop - 1) * 100).toFixed(1)}%`
  const rows: (string | number)[][] = []
  for (const [tokenAlg, proofAlg, draftDpop, draftEpop] of DRAFT) {
    const keyPair = await generateKeyPair(proofAlg)
    const accessToken =
      tokenAlg === 'opaque'
        ? randomBytes(32).toString('base64url')
        : await mintToken('https://login.example.com', await generateKeyPair(tokenAlg), keyPair)
    const { dpop: proof = '' } = await headersFor('DPoP', { keyPair, accessToken })
    const { authorization = '' } = await headersFor('EPOP', { keyPair, accessToken })
    const [dpop, epop] = [accessToken.length + proof.length, authorization.length - 'EPOP '.length]
    rows.push([
      tokenAlg,
      proofAlg,
      dpop,
      epop,
      change(dpop, epop),
      draftDpop,
      draftEpop,
      change(draftDpop, draftEpop),
    ])
  }
  return table(
    ['Token', 'Proof', 'DPoP', 'EPOP', 'Change', 'Draft: DPoP', 'Draft: EPOP', 'Draft: change'],
    rows,
  )
}
