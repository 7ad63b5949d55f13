import { isUtf8 } from 'node:buffer'
import { createClient } from '@epop/client'
import { printable } from '@epop/core/internal/util'
import { isSecureUrl } from '@epop/core/internal/wire'
import { type Command, failUsage, readArguments, readMethod, readSeconds } from '../arguments.ts'
import { CliError, causeOf } from '../errors.ts'
import { readAccessToken } from '../input/access-token.ts'
import { readBody, readHeaders } from '../input/request-parts.ts'
import { type Io, print, printJson, terminalSafe } from '../io.ts'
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
  include: { type: 'boolean', short: 'i' },
  location: { type: 'boolean', short: 'L' },
  'max-time': { type: 'string', short: 'm' },
  'allow-http': { type: 'boolean' },
} as const

const OUTAGES = [502, 503, 504]

// Only the server knows its own settings, so this command cannot tell why it refused.
const WHY_REFUSED = `A server does not tell its callers why. If it runs epop, start it with DEBUG=epop and send the
request again: it prints the reason, with what it expected and what it received.
On Workers, DEBUG must be a variable of the Worker: wrangler dev --var DEBUG:epop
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
  --scheme SCHEME       EPOP, DPoP or Bearer. Default: EPOP, or DPoP if the server asks for that,
                        or Bearer for an unbound JWT from epop token --bearer
${SIGNING_HELP}
  --allow-http          Allow plain HTTP beyond this machine
  --json                Print the status, headers and body as JSON`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    const { url, res, scheme } = readSigningTarget(values, positionals)
    const { data, 'allow-http': allowHttp } = values
    const method = readMethod(values.method ?? (data && 'POST'))
    const maxTime = readSeconds(values['max-time'], '--max-time', 1) ?? 30
    const headers = readHeaders(values.header ?? [], data !== undefined)
    const bind = readBind(values, headers)
    if (data && (method === 'GET' || method === 'HEAD')) failUsage(`a ${method} request cannot have --data`)
    if (!allowHttp && !isSecureUrl(url.origin))
      failUsage('plain HTTP would expose the token; see --allow-http')

    const token = await readAccessToken(values['token-file'], io)
    const accessToken = token.value
    const keyPair = sendsAsBearer(scheme, values, token, io) ? undefined : await loadKeyPair(values.key, io)
    const body = data && (await readBody(data, io))
    const client = keyPair && scheme !== 'Bearer' && createClient({ keyPair, accessToken, scheme, allowHttp })
    // `fetch` removes this header when it follows a redirect to another origin.
    if (!client) headers.set('authorization', `Bearer ${accessToken}`)
    const redirect = values.location ? 'follow' : 'manual'
    const signal = AbortSignal.timeout(maxTime * 1000)
    try {
      const init = { method, headers, body, redirect, signal } as const
      const rctx = { res, id: values.id }
      const response = await (client ? client.fetch(url, { ...init, rctx, bind }) : fetch(url, init))
      await printResponse(response, values, io)
      if (response.status < 400) return 'ok'
      print(io.stderr, `epop: the server answered ${response.status}`)
      if (response.status === 401) print(io.stderr, WHY_REFUSED)
      return OUTAGES.includes(response.status) ? 'undecided' : 'refused'
    } catch (error) {
      const cause = signal.aborted ? `it took over ${maxTime} s; see --max-time` : causeOf(error)
      throw new CliError(
        'undecided',
        `the request failed: ${printable(cause.replaceAll(accessToken, '[token]'))}`,
      )
    }
  },
}

/** Prints a response. A pipe or a file gets the exact body. For a terminal, control characters are escaped. */
async function printResponse(
  response: Response,
  { json, include }: { json?: boolean; include?: boolean },
  { stdout, stderr }: Io,
): Promise<void> {
  const { status, statusText, headers } = response
  if (json) {
    const bytes = Buffer.from(await response.arrayBuffer())
    const body = isUtf8(bytes) ? { body: bytes.toString() } : { bodyBase64: bytes.toString('base64') }
    const joined = [...headers.keys()].map((name) => [name, headers.get(name)])
    return printJson(stdout, { status, headers: Object.fromEntries(joined), ...body })
  }
  if (include) {
    const lines = [...headers].map(([name, value]) => `${name}: ${value}`)
    print(stdout, `HTTP/1.1 ${status} ${statusText}`, ...lines, '')
  }

  const reader = response.body?.getReader()
  const decoder = new TextDecoder()
  let isLineOpen = false
  let willReportError = true
  try {
    for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
      stdout.write(stdout.isTTY ? terminalSafe(decoder.decode(read.value, { stream: true })) : read.value)
      isLineOpen = read.value.at(-1) !== 0x0a
    }
    willReportError = status >= 400
  } finally {
    if (isLineOpen && stdout.isTTY) stdout.write('\n')
    // Both streams may end up in one terminal or log, where the error needs a line of its own.
    else if (isLineOpen && willReportError) stderr.write('\n')
  }
}
