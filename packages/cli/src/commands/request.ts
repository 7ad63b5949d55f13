import { createClient } from '@epop/client'
import { printable } from '@epop/core/internal/util'
import { isSecureUrl } from '@epop/core/internal/wire'
import { type Command, readArguments, readMethod, readSeconds, usage } from '../arguments.ts'
import { causeOf, Failure } from '../failure.ts'
import { readBody, readHeaders } from '../http/outgoing.ts'
import { printResponse } from '../http/response.ts'
import { readAccessToken } from '../input/token.ts'
import { print } from '../io.ts'
import { loadKeyPair, readSigning, SIGNING_HELP, SIGNING_OPTIONS } from '../signing.ts'

const OPTIONS = {
  ...SIGNING_OPTIONS,
  header: { type: 'string', short: 'H', multiple: true },
  data: { type: 'string', short: 'd', multiple: true },
  include: { type: 'boolean', short: 'i' },
  location: { type: 'boolean', short: 'L' },
  'max-time': { type: 'string', short: 'm' },
  'allow-http': { type: 'boolean' },
} as const

const OUTAGES = [502, 503, 504]

// Only the server knows its own settings, so no check that runs here can say that it should have accepted.
const WHY_REFUSED = `A server does not tell its callers why. If it runs epop, start it with DEBUG=epop and send the
request again: it prints the reason, with what it expected and what it received.
To see the token's issuer (iss), audience (aud) and expiry, run: epop inspect TOKEN_FILE`

export const request: Command = {
  help: `Usage: epop request URL [options]

Sends one signed request and prints the response. Exits with 1 for a status of 400 or above,
but with 4 for an outage: 502, 503 or 504.

  -X, --method METHOD   Default: GET, or POST with -d
  -H, --header LINE     Add a header, as 'Name: value'. May be repeated
  -d, --data DATA       The body; @FILE sends a file as it is, @- standard input. Repeats are joined by &
  -i, --include         Print the status and headers too
  -L, --location        Follow redirects. Nothing is signed for another origin
  -m, --max-time N      Give up after N seconds. Default: 30
  --scheme SCHEME       EPOP or DPoP. Default: EPOP, or DPoP if the server asks for that
${SIGNING_HELP}
  --allow-http          Allow plain HTTP beyond this machine
  --json                Print the status, headers and body as JSON`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    const { url, scheme } = readSigning(values, positionals)
    const { data, 'allow-http': allowHttp } = values
    const method = readMethod(values.method ?? (data && 'POST'))
    const maxTime = readSeconds(values['max-time'], '--max-time', 1) ?? 30
    const headers = readHeaders(values.header ?? [], data !== undefined)
    if (data && (method === 'GET' || method === 'HEAD')) usage(`a ${method} request cannot have --data`)
    if (!allowHttp && !isSecureUrl(url.origin)) usage('plain HTTP would expose the token; see --allow-http')

    const keyPair = await loadKeyPair(values.key, io)
    const accessToken = await readAccessToken(values['token-file'], io)
    const body = data && (await readBody(data, io))
    const client = createClient({ keyPair, accessToken, scheme, allowHttp })
    const redirect = values.location ? 'follow' : 'manual'
    const signal = AbortSignal.timeout(maxTime * 1000)
    try {
      const rctx = { id: values.id }
      const response = await client.fetch(url, { method, headers, body, redirect, signal, rctx })
      await printResponse(response, values, io)
      if (response.status < 400) return 'ok'
      print(io.stderr, `epop: the server answered ${response.status}`)
      if (response.status === 401) print(io.stderr, WHY_REFUSED)
      return OUTAGES.includes(response.status) ? 'undecided' : 'refused'
    } catch (error) {
      const cause = signal.aborted ? `it took over ${maxTime} s; see --max-time` : causeOf(error)
      throw new Failure(
        'undecided',
        `the request failed: ${printable(cause.replaceAll(accessToken, '[token]'))}`,
      )
    }
  },
}
