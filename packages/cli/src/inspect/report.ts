import type { Decoded } from './decode.ts'
import { describeTime, timeOf } from './time.ts'
import type { Verdict } from './verify.ts'

/** The result of `epop inspect`. `--json` prints it unchanged. */
export interface Report {
  credentials: Decoded[]
  verdict?: Verdict
  notes: string[]
}

const TIMES = { iat: 'Issued', nbf: 'Not before', exp: 'Expires' }
const OUTCOMES = { accepted: 'ACCEPTED', refused: 'REFUSED', undecided: 'UNDECIDED' }
const ACCEPTED_CAVEAT = `It passes with the options given here, which may not be the server's.
A server with another issuer, audience or publicUrl refuses it; DEBUG=epop there says why.`

/**
 * Formats the report as text. Values from the credential appear only as JSON, so they cannot imitate our own
 * lines.
 */
export function describeReport({ credentials, verdict, notes }: Report): string {
  const paragraphs = [
    ...credentials.map(describeCredential),
    verdict ? describeVerdict(verdict) : ['Decoded only. To verify, give --url, --method and --issuer.'],
    notes,
  ]
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')
}

function describeCredential(decoded: Decoded): string[] {
  const { kind, header, claims, jkt, nested } = decoded
  if (kind === 'opaque') return ['Opaque or damaged token: nothing in it can be decoded']
  const times = Object.entries(TIMES).flatMap(([claim, label]) => {
    const time = timeOf(decoded, claim)
    return time === undefined ? [] : field(label, describeTime(time, Date.now()))
  })
  return [
    kind,
    ...field('Header', JSON.stringify(header, undefined, 2)),
    ...field(
      'Claims',
      JSON.stringify(claims, undefined, 2) ?? 'cannot be read: they are encrypted or damaged',
    ),
    ...field('Key (jkt)', jkt),
    ...times,
    ...field('Nested', nested && describeCredential(nested).join('\n')),
  ]
}

function describeVerdict(verdict: Verdict): string[] {
  const { outcome, reason, request, at, meaning, expected, received, fix, notChecked } = verdict
  return [
    reason ? `${OUTCOMES[outcome]}: ${reason}` : OUTCOMES[outcome],
    ...field('Request', `${request}, as of ${at}`),
    ...field('Meaning', outcome === 'accepted' ? ACCEPTED_CAVEAT : meaning),
    ...field('Expected', expected),
    ...field('Received', received),
    ...field('Fix', fix),
    ...field(
      'Not checked',
      [...(reason ? ['whatever comes after this check'] : []), ...notChecked].join('\n'),
    ),
  ]
}

function field(label: string, value: string | undefined): string[] {
  return value?.split('\n').map((line, index) => `  ${(index === 0 ? label : '').padEnd(13)}${line}`) ?? []
}
