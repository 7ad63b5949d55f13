import { describeKey } from '@epop/client'
import { type Command, failUsage, readArguments, readSeconds } from '../arguments.ts'
import { CliError, type Outcome } from '../errors.ts'
import { readAccessToken } from '../input/access-token.ts'
import { readPasted, setsToken } from '../input/pasted-credentials.ts'
import { looksLikeKey, readKeyPair } from '../input/private-key.ts'
import { readInspectInput } from '../inspect/input.ts'
import { describeReport } from '../inspect/report.ts'
import { toRequestCredentials } from '../inspect/request-credentials.ts'
import { DEFAULT_MAX_AGE, expiryNotes, readAtOption } from '../inspect/time.ts'
import { verify } from '../inspect/verify.ts'
import { readVerifySettings, VERIFY_OPTIONS } from '../inspect/verify-settings.ts'
import { type Io, print, printJson } from '../io.ts'

const OPTIONS = {
  ...VERIFY_OPTIONS,
  'token-file': { type: 'string' },
  at: { type: 'string' },
  'max-age': { type: 'string' },
  reveal: { type: 'boolean' },
  json: { type: 'boolean' },
} as const

export const inspect: Command = {
  help: `Usage: epop inspect [FILE | CREDENTIAL] [options]

Decodes an envelope, proof, JWT or CAT, bare or in header lines. Reads standard input by default.
Given a private key, prints its public half.

  --reveal              Show and decode the credential nested in an envelope
  --token-file FILE     The access token that goes with a lone DPoP proof
  --at TIME             Judge as of another time: iat (the credential's own), 2030-01-31T12:00:00Z, or seconds
  --json                Print the result as JSON

With --url and --issuer it runs the verifier, and says which check fails. It cannot check for replay.

  --url URL             The request's URL, as the client calls it. It is not contacted
  -X, --method METHOD   The request's method. Default: GET
  -H, --header LINE     A header that the proof binds, as 'Name: value'. May be repeated
  --issuer ISSUER       The issuer to trust. Its keys are fetched
  --jwks FILE|URL       The issuer's keys, in place of discovery
  --cat-keys FILE       The keys for a CAT, as a JWK or JWK Set, each with its alg
  --client-id ID        Introspect an opaque token as this client, with $EPOP_CLIENT_SECRET
  --audience AUDIENCE   The API's audience. Default: not checked
  --scope SCOPE         A scope that the token must have. May be repeated
  --id ID               The rctx.id to expect
  --res URI             The rctx.res to expect. Default: the URL
  --max-age N           How old a proof may be, in seconds. Default: 60
  --clock-skew N        How far ahead a clock may be, in seconds. Default: 30
  --cnonce-step N       The step in the server's metadata
  --cnonce-seed SEED    The seed in the server's metadata`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    const maxAge = readSeconds(values['max-age'], '--max-age', 1) ?? DEFAULT_MAX_AGE
    const settings = await readVerifySettings(values, io)
    const { text, name, mayBeOpaque } = await readInspectInput(positionals, io)
    if (looksLikeKey(text) && !setsToken(text)) {
      return settings
        ? failUsage('that is a key; only a credential can be verified')
        : showKey(text, values.json, io)
    }

    const pasted = readPasted(text, name)
    const tokenFile = values['token-file']
    const token = tokenFile && (await readAccessToken(tokenFile, io)).value
    const sent = await toRequestCredentials(pasted, token, values.reveal === true)
    const { credentials } = sent
    const isUndecoded = credentials.every(({ kind }) => kind === 'opaque')
    if (isUndecoded && !(settings && (mayBeOpaque || pasted.scheme))) {
      throw new CliError('input', `${name} is no envelope, proof, JWT or CAT: it is opaque, or cut short`)
    }

    const now = readAtOption(values.at, credentials[0])
    const verdict = settings && (await verify(sent, settings, now, maxAge))
    const notes = credentials.flatMap((decoded) => expiryNotes(decoded, now, maxAge))
    if (values.at === undefined && (notes.length > 0 || verdict?.reason === 'token_expired')) {
      notes.push('To judge it as of the moment that it was made, add --at iat.')
    }
    const report = { credentials, verdict, notes }
    if (values.json) printJson(io.stdout, report)
    else print(io.stdout, describeReport(report))
    return !verdict || verdict.outcome === 'accepted' ? 'ok' : verdict.outcome
  },
}

async function showKey(text: string, json: boolean | undefined, { stdout }: Io): Promise<Outcome> {
  const { alg, jwk, jkt } = await describeKey(await readKeyPair(text))
  if (json) printJson(stdout, { alg, jkt, jwk })
  else print(stdout, `A private ${alg} key`, `Thumbprint (jkt): ${jkt}`, `Public key: ${JSON.stringify(jwk)}`)
  return 'ok'
}
