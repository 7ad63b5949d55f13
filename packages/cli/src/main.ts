import manifest from '../package.json' with { type: 'json' }
import type { Command } from './arguments.ts'
import { devIssuer } from './commands/dev-issuer.ts'
import { gateway } from './commands/gateway.ts'
import { inspect } from './commands/inspect.ts'
import { keygen } from './commands/keygen.ts'
import { request } from './commands/request.ts'
import { sign } from './commands/sign.ts'
import { token } from './commands/token.ts'
import { CliError, EXIT, type Outcome } from './errors.ts'
import { type Io, print, printJson } from './io.ts'

const COMMANDS = new Map<string | undefined, Command>(
  Object.entries({ keygen, token, request, sign, inspect, 'dev-issuer': devIssuer, gateway }),
)

const HELP = `Usage: epop COMMAND [options]

  keygen       Write a new private key to a file
  token        Get an access token that is bound to that key
  request      Send a signed HTTP request
  sign         Print the headers for one request
  inspect      Decode a credential, and say which check it fails
  dev-issuer   Run an issuer on this machine, for development
  gateway      Check requests for Traefik, Caddy or nginx

Every command takes --help and --json. --version prints the version.

Exit codes: 0 success, 1 refused, 2 wrong usage, 3 unreadable input, 4 unreachable or undecided`

/** Runs the command line and returns its exit code. It never throws. */
export async function main(argv: readonly string[], io: Io): Promise<number> {
  try {
    return EXIT[await dispatch(argv, io)]
  } catch (error) {
    // The message of any other error may quote its input, so only its code or name is shown.
    const kind = error instanceof Error ? ((error as NodeJS.ErrnoException).code ?? error.name) : 'error'
    const { outcome, message } =
      error instanceof CliError ? error : new CliError('bug', `unexpected ${kind}; please report this`)
    if (argv.includes('--json')) printJson(io.stdout, { error: outcome, message })
    print(io.stderr, `epop: ${message}`)
    return EXIT[outcome]
  }
}

async function dispatch([name, ...args]: readonly string[], io: Io): Promise<Outcome> {
  const isHelp = (arg: string | undefined): boolean => arg === '--help' || arg === '-h'
  const command = COMMANDS.get(name)
  if (command && !args.some(isHelp)) return command.run(args, io)

  if (command) print(io.stdout, command.help)
  else if (name === 'help' || isHelp(name)) print(io.stdout, COMMANDS.get(args[0])?.help ?? HELP)
  else if (name === '--version') print(io.stdout, manifest.version)
  else throw new CliError('usage', `start with one of ${[...COMMANDS.keys()].join(', ')}; see epop --help`)
  return 'ok'
}
