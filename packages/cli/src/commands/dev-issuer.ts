import { once } from 'node:events'
import { type Command, failUsage, readArguments } from '../arguments.ts'
import { startDevIssuer } from '../dev-issuer/server.ts'
import { print, printJson } from '../io.ts'

const OPTIONS = { port: { type: 'string' }, bearer: { type: 'boolean' }, json: { type: 'boolean' } } as const

const WARNING = `For development only: it gives any token to any program on this machine.
Never let a deployed API trust it. Its key is new at each start. Ctrl-C stops it.`

export const devIssuer: Command = {
  help: `Usage: epop dev-issuer [options]

Runs an issuer on 127.0.0.1, from which epop token gets a bound token for any resource and scope.
${WARNING}

  --port N   Default: 9400. With 0 it takes any free port
  --bearer   Also give a plain Bearer token to a client that sends no proof
  --json     Print the issuer's URL as JSON`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    const { port = '9400' } = values
    if (positionals.length > 0) failUsage('dev-issuer takes only options; see --help')
    if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) failUsage('--port must be a number, 0 to 65535')

    const { url, server } = await startDevIssuer(Number(port), (line) => print(io.stderr, line), {
      allowsBearer: values.bearer,
    })
    if (values.json) printJson(io.stdout, { issuer: url })
    else print(io.stdout, `Development issuer at ${url}`)
    print(io.stderr, WARNING)
    io.signal?.addEventListener('abort', () => server.close().closeAllConnections())
    await once(server, 'close')
    return 'ok'
  },
}
