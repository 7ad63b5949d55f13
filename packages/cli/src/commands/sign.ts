import { bindRequest, createEnvelope, createProof } from '@epop/client'
import {
  CNONCE_OPTIONS,
  type Command,
  failUsage,
  readArguments,
  readCnonce,
  readMethod,
} from '../arguments.ts'
import { readAccessToken } from '../input/access-token.ts'
import { readBody, readHeaders } from '../input/request-parts.ts'
import { print, printJson } from '../io.ts'
import {
  loadKeyPair,
  readBind,
  readSigningTarget,
  SIGNING_HELP,
  SIGNING_OPTIONS,
  sendsAsBearer,
} from '../signing-options.ts'

const OPTIONS = {
  ...SIGNING_OPTIONS,
  ...CNONCE_OPTIONS,
  nonce: { type: 'string' },
  'no-token': { type: 'boolean' },
} as const

export const sign: Command = {
  help: `Usage: epop sign URL [options]

Prints the header for one request; for DPoP, two headers. Contacts no server.
It also prints the headers from -H and those that --bind-body needs.

  -X, --method METHOD   Default: GET, or POST with -d
  -H, --header LINE     Add a header, as 'Name: value'. May be repeated
  -d, --data DATA       The body to bind; @FILE reads a file as it is. Send it with curl --data-binary
  --scheme SCHEME       EPOP, DPoP or Bearer. Default: EPOP, or Bearer for an unbound JWT from epop token --bearer
${SIGNING_HELP}
  --cnonce-step N       Add an EPOP cnonce, with the step in the server's metadata
  --cnonce-seed SEED    The seed in the server's metadata, if it has one
  --nonce NONCE         The server's DPoP-Nonce
  --no-token            Print a DPoP proof alone, to ask an issuer for a bound token
  --json                Print the headers as a JSON object

Example: epop sign https://api.example.com/orders | curl -H @- https://api.example.com/orders`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    const { url, res = url.href, scheme: named } = readSigningTarget(values, positionals)
    const scheme = named ?? 'EPOP'
    const { id, data, nonce, 'no-token': hasNoToken, 'token-file': tokenFile } = values
    const method = readMethod(values.method ?? (data && 'POST'))
    const given = readHeaders(values.header ?? [], data !== undefined)
    const bind = readBind(values, given)
    if (data && !bind.body) failUsage('--data needs --bind-body')
    // The output is UTF-8, so other characters would be sent as other bytes than were hashed.
    if (/[^\t -~]/.test([...given.values()].join())) failUsage('--header must be in ASCII')
    const cnonce = readCnonce(values)
    if (scheme === 'EPOP' && (nonce || hasNoToken)) failUsage('--nonce and --no-token need --scheme DPoP')
    if (scheme === 'DPoP' && cnonce) failUsage('--cnonce-step and --cnonce-seed need EPOP')
    if (hasNoToken && tokenFile) failUsage('--no-token cannot stand beside --token-file')

    const token = hasNoToken ? undefined : await readAccessToken(tokenFile, io)
    const accessToken = token?.value
    const keyPair = sendsAsBearer(named, values, token, io) ? undefined : await loadKeyPair(values.key, io)
    const body = data && (await readBody(data, io))
    const { hdr, headers: bound } = await bindRequest(bind, { headers: given, body })
    const headers: Record<string, string> = Object.fromEntries(bound)
    if (!keyPair) headers.Authorization = `Bearer ${accessToken}`
    else if (scheme === 'EPOP') {
      const rctx = { res, method, id }
      headers.Authorization = `EPOP ${await createEnvelope({ keyPair, accessToken, rctx, hdr, cnonce })}`
    } else {
      if (accessToken) headers.Authorization = `DPoP ${accessToken}`
      headers.DPoP = await createProof({ keyPair, accessToken, url, method, hdr, nonce })
    }

    if (values.json) printJson(io.stdout, headers)
    else print(io.stdout, ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`))
    return 'ok'
  },
}
