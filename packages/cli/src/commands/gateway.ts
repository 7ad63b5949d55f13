import { type Command, failUsage, readArguments } from '../arguments.ts'
import { CliError } from '../errors.ts'
import { type Io, print, printJson } from '../io.ts'

const OPTIONS = { config: { type: 'string' }, check: { type: 'boolean' }, json: { type: 'boolean' } } as const

const MAX_UNREAD_LOG = 1024 * 1024
const LOG_FLUSH_MS = 2000

export const gateway: Command = {
  help: `Usage: epop gateway [options]

Checks requests for Traefik, Caddy or nginx, to protect a service in any language.
It logs JSON lines on standard output. SIGTERM or Ctrl-C stops it after the checks in flight.
It needs: npm install yaml@2 prom-client@15

  --config FILE   The configuration, as YAML or JSON. Default: gateway.yaml
  --check         Only validate the configuration
  --json          Print the result of --check as JSON`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    if (positionals.length > 0) failUsage('gateway takes only options; give the file as --config FILE')
    // The other commands do not load the gateway.
    const { loadConfig, SetupError, startGateway } = await import('@epop/gateway/internal')
    try {
      const config = await loadConfig(values.config ?? 'gateway.yaml', io.env, logWriter(io))
      if (values.check) {
        await config.store?.close()
        const routes = config.routes.map(({ name, guard, observer }) => ({
          match: name,
          mode: (guard && 'protected') ?? (observer && 'observed') ?? 'public',
        }))
        if (values.json) printJson(io.stdout, { valid: true, routes })
        else
          print(
            io.stdout,
            'The configuration is valid.',
            ...routes.map(({ match, mode }) => `  ${mode.padEnd(9)} ${match}`),
          )
        return 'ok'
      }
      // The handlers come first, because a supervisor may send its signal as soon as it reads the first log line.
      const stopRequested = untilStopped(io)
      const running = await startGateway(config)
      await stopRequested
      await running.stop()
      // Log lines that nobody reads would keep the process alive.
      if (!io.signal) setTimeout(() => process.exit(), LOG_FLUSH_MS).unref()
      return 'ok'
    } catch (error) {
      throw error instanceof SetupError ? new CliError('input', error.message) : error
    }
  },
}

/** Anyone can cause a log line, so lines are dropped and counted while the reader is too far behind. */
export function logWriter({ stdout }: Pick<Io, 'stdout'>): (line: string) => void {
  let dropped = 0
  return (line) => {
    if ((stdout.writableLength ?? 0) > MAX_UNREAD_LOG) {
      dropped++
      return
    }
    if (dropped > 0)
      print(stdout, JSON.stringify({ time: new Date().toISOString(), type: 'log_dropped', lines: dropped }))
    dropped = 0
    print(stdout, line)
  }
}

/** Resolves at the first SIGTERM or SIGINT. A second signal has its usual effect, and ends the process at once. */
function untilStopped({ signal }: Io): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop)
      resolve()
    }
    if (signal) signal.addEventListener('abort', stop)
    else process.on('SIGTERM', stop).on('SIGINT', stop)
  })
}
