import { option } from '@epop/core/internal/options'

/** The claim labels that RFC 8392, RFC 8747, RFC 9200 and CTA-5007-B assign. */
export const CLAIMS = {
  iss: 1,
  sub: 2,
  aud: 3,
  exp: 4,
  nbf: 5,
  iat: 6,
  cti: 7,
  cnf: 8,
  scope: 9,
  geohash: 282,
  catreplay: 308,
  catpor: 309,
  catv: 310,
  catnip: 311,
  catu: 312,
  catm: 313,
  catalpn: 314,
  cath: 315,
  catgeoiso3166: 316,
  catgeocoord: 317,
  catgeoalt: 318,
  cattpk: 319,
  catifdata: 320,
  catdpop: 321,
  catif: 322,
  catr: 323,
} as const

/** Labels that are unassigned, or on which the drafts disagree. The sender and the verifier must use the same ones. */
export interface Labels {
  /** Claims of a token. */
  or: number
  nor: number
  and: number
  crit?: number
  moqt: number
  moqtReval: number
  /** Claims of a proof. */
  actx: number
  nonce: number
  ath: number
  /** The protected header that holds a proof's key. */
  proofKey: number
  /** Members of `cnf`. c4m-00's example has `jkt` as 3, which RFC 8747 gives to `kid`. */
  jkt: number
  ckt: number
}

/** The labels that apply unless the `labels` option overrides them. */
export const DEFAULT_LABELS: Readonly<Required<Labels>> = Object.freeze({
  or: 324,
  nor: 325,
  and: 326,
  crit: 45,
  moqt: 327,
  moqtReval: 328,
  actx: 400,
  nonce: 401,
  ath: 402,
  proofKey: 4,
  jkt: 323,
  ckt: 5,
})

// The labels of a group are keys of one CBOR map, together with the fixed ones. A duplicate would hide another
// entry.
const GROUPS: [names: (keyof Labels)[], fixed: number[]][] = [
  [['or', 'nor', 'and', 'moqt', 'moqtReval', 'crit'], Object.values(CLAIMS)],
  [
    ['actx', 'nonce', 'ath'],
    [CLAIMS.iat, CLAIMS.cti],
  ],
  [['proofKey'], [1, 2, 16]],
  [['jkt', 'ckt'], []],
]

export function readLabels(given: Partial<Labels> = {}): Labels {
  given = option.copy(given, 'labels', Object.keys(DEFAULT_LABELS) as (keyof Labels)[])
  const labels: Labels = { ...DEFAULT_LABELS, ...given }
  for (const [names, fixed] of GROUPS) {
    const taken = new Set(fixed)
    for (const name of names) {
      const label = labels[name] as number
      if (!Number.isSafeInteger(label)) option.wrong(`labels.${name}`, 'must be a whole number')
      if (!taken.has(label)) taken.add(label)
      // If the user has given the default label of `crit` to another claim, `crit` has no label.
      else if (name === 'crit' && given.crit === undefined) labels.crit = undefined
      else option.wrong(`labels.${name}`, 'is the label of something else')
    }
  }
  return labels
}
