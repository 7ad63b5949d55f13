import { createEnvelope, createProof } from '@epop/client'
import {
  CNONCE_OPTIONS,
  type Command,
  failUsage,
  readArguments,
  readCnonce,
  readMethod,
} from '../arguments.ts'
import { readAccessToken } from '../input/access-token.ts'
import { print, printJson } from '../io.ts'
import { loadKeyPair, readSigningTarget, SIGNING_HELP, SIGNING_OPTIONS } from '../signing-options.ts'

const OPTIONS = {
  ...SIGNING_OPTIONS,
  ...CNONCE_OPTIONS,
  nonce: { type: 'string' },
  'no-token': { type: 'boolean' },
} as const

export const sign: Command = {
  help: `Usage: epop sign URL [options]

Prints the header for one request; for DPoP, two headers. Contacts no server.

  -X, --method METHOD   Default: GET
  --scheme SCHEME       EPOP (default) or DPoP
${SIGNING_HELP}
  --cnonce-step N       Add an EPOP cnonce, with the step in the server's metadata
  --cnonce-seed SEED    The seed in the server's metadata, if it has one
  --nonce NONCE         The server's DPoP-Nonce
  --no-token            Print a DPoP proof alone, to ask an issuer for a bound token
  --json                Print the headers as a JSON object

Example: epop sign https://api.example.com/orders | curl -H @- https://api.example.com/orders`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    const { url, scheme = 'EPOP' } = readSigningTarget(values, positionals)
    const { id, nonce, 'no-token': hasNoToken, 'token-file': tokenFile } = values
    const method = readMethod(values.method)
    const cnonce = readCnonce(values)
    if (scheme === 'EPOP' && (nonce || hasNoToken)) failUsage('--nonce and --no-token need --scheme DPoP')
    if (scheme === 'DPoP' && cnonce) failUsage('--cnonce-step and --cnonce-seed need EPOP')
    if (hasNoToken && tokenFile) failUsage('--no-token cannot stand beside --token-file')

    const keyPair = await loadKeyPair(values.key, io)
    const accessToken = hasNoToken ? undefined : await readAccessToken(tokenFile, io)
    const headers: Record<string, string> = {}
    if (scheme === 'EPOP') {
      const rctx = { res: url.href, method, id }
      headers.Authorization = `EPOP ${await createEnvelope({ keyPair, accessToken, rctx, cnonce })}`
    } else {
      if (accessToken) headers.Authorization = `DPoP ${accessToken}`
      headers.DPoP = await createProof({ keyPair, accessToken, url, method, nonce })
    }

    if (values.json) printJson(io.stdout, headers)
    else print(io.stdout, ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`))
    return 'ok'
  },
}
