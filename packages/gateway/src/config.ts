// Turns the configuration file into a verifier and its routes. Nothing here listens or connects.
import { dirname, resolve } from 'node:path'
import {
  type AuthEvent,
  createAdapter,
  createVerifier,
  type ObservingAdapter,
  type VerifierOptions,
} from '@epop/core'
import { option } from '@epop/core/internal/options'
import { isRecord, parseUrl } from '@epop/core/internal/util'
import { parseConfiguredUrl } from '@epop/core/internal/wire'
import { type AssertionSigner, loadAssertionSigner } from './assertion.ts'
import { type Environment, readConfigFile } from './config-file.ts'
import type { ForwardedRequest } from './forwarded.ts'
import { parseReplay, type SharedStore } from './replay-store.ts'
import { parseRoute, ROUTE_MEMBERS, type Route } from './routes.ts'
import { createTelemetry, type Telemetry } from './telemetry.ts'

export interface Address {
  host: string
  port: number
}

export interface Config {
  listen: Address
  admin: Address
  proxy: (typeof PROXIES)[number]
  corsOrigins: readonly string[]
  routes: readonly Route[]
  adapter: ObservingAdapter<ForwardedRequest>
  assertions: AssertionSigner | undefined
  store: SharedStore | undefined
  telemetry: Telemetry
}

const PROXIES = ['traefik', 'caddy', 'nginx'] as const
const GATEWAY_MEMBERS = ['listen', 'admin', 'proxy', 'routes', 'cors', 'assertionKey']
/** The verifier options and rule members that only a program can give, and `except`, which `public` replaces. */
const NOT_IN_A_FILE =
  `resolveIssuer fetch clientCertificate isRevoked onEvent now sodium proofFormats tokenFormats
  authorize except`.split(/\s+/)
const WRONG_PUBLIC_URL =
  'must be the URL that clients call, or a list of them: http(s), in ASCII and without a query'
const ADDRESS = /^(?:([\w.-]+)|\[([\da-f:.]+)\]):(\d{1,5})$/i

/** Reads and validates a configuration file. `writeLine` receives each line of the log. */
export async function loadConfig(
  file: string,
  env: Environment,
  writeLine: (line: string) => void,
): Promise<Config> {
  const { value, at } = await readConfigFile(file, env)
  const telemetry = await createTelemetry(writeLine)
  return at([], async () => {
    if (!isRecord(value))
      return option.wrong('configuration', 'must have members such as "proxy" and "issuer"')
    const {
      listen,
      admin,
      proxy,
      cors,
      assertionKey,
      replay,
      routes: listed,
      ...options
    } = value as Record<string, unknown>
    refuseProgramMembers(options)
    const store = replay === undefined ? undefined : await parseReplay(replay, telemetry)
    const onEvent = (event: AuthEvent, request: unknown): void =>
      telemetry.onEvent(event, (request as ForwardedRequest | undefined)?.url)
    // This comes first, because the verifier's own error suggests 'request', which the gateway refuses.
    const [firstUrl] = option.optional(options.publicUrl, 'publicUrl', parsePublicUrls) ?? []
    const verifier = withMemberHint(GATEWAY_MEMBERS, () =>
      createVerifier({ ...options, replay: store?.replay, onEvent } as VerifierOptions),
    )
    const { localPrefix = '' } = options as VerifierOptions
    if (firstUrl === undefined) return option.wrong('publicUrl', WRONG_PUBLIC_URL)
    const adapter = createAdapter<ForwardedRequest>(
      { toRequest: (request) => request, responseHeader: () => undefined },
      verifier,
    )

    const entries = listed === undefined ? [{ match: '/*' }] : listed
    if (!Array.isArray(entries) || entries.length === 0)
      return option.wrong('routes', 'must be a list of at least one route')
    const routes: Route[] = []
    for (const [index, entry] of entries.entries()) {
      const route = await at(['routes', index], () => {
        if (!isRecord(entry)) option.wrong('route', 'must be an object, such as { match: /* }')
        refuseProgramMembers(entry)
        return withMemberHint(ROUTE_MEMBERS, () => parseRoute(entry, routes, adapter, localPrefix))
      })
      routes.push(route)
    }

    const keyFile = option.optional(assertionKey, 'assertionKey', option.text)
    const addresses = {
      listen: option.optional(listen, 'listen', parseAddress) ?? { host: '127.0.0.1', port: 4180 },
      admin: option.optional(admin, 'admin', parseAddress) ?? { host: '127.0.0.1', port: 4181 },
    }
    if (addresses.listen.port !== 0 && addresses.listen.port === addresses.admin.port)
      option.wrong('admin', 'needs another port than "listen"')
    return {
      ...addresses,
      proxy: option.oneOf(proxy, 'proxy', PROXIES),
      corsOrigins: option.optional(cors, 'cors', parseCors) ?? [],
      routes,
      adapter,
      assertions: keyFile ? await loadAssertionSigner(resolve(dirname(file), keyFile), firstUrl) : undefined,
      store,
      telemetry,
    }
  })
}

function refuseProgramMembers(members: object): void {
  const name = NOT_IN_A_FILE.find((member) => member in members)
  if (name)
    option.wrong(
      name,
      name === 'except'
        ? 'is not for the gateway; add a route with "public: true"'
        : 'cannot be set in a file',
    )
}

/** For an unknown member, core lists the members that a program can give. This lists those that a file can. */
function withMemberHint<T>(ownMembers: readonly string[], parse: () => T): T {
  try {
    return parse()
  } catch (error) {
    const [, name, known] =
      /"(?:options|rule)\.(.*)" is not known; use one of (.*)/s.exec(String(error)) ?? []
    if (name === undefined || known === undefined) throw error
    const members = [...ownMembers, ...known.split(', ').filter((member) => !NOT_IN_A_FILE.includes(member))]
    return option.wrong(name, `is not known; use one of ${members.join(', ')}`)
  }
}

function parsePublicUrls(value: unknown, name: string): string[] {
  return option.list(value, name, (url) =>
    parseConfiguredUrl(url) ? String(url) : option.wrong(name, WRONG_PUBLIC_URL),
  )
}

function parseAddress(value: unknown, name: string): Address {
  const [, hostname, ipv6, port] = (typeof value === 'string' && ADDRESS.exec(value)) || []
  const host = hostname ?? ipv6
  return host && Number(port) <= 65_535
    ? { host, port: Number(port) }
    : option.wrong(name, 'must be a host and a port, such as 127.0.0.1:4180')
}

function parseCors(value: unknown): string[] {
  const { origins } = option.copy(value as { origins?: unknown }, 'cors', ['origins'])
  return option.list(origins, 'cors.origins', (origin, name) =>
    typeof origin === 'string' && (origin === '*' || parseUrl(origin)?.origin === origin)
      ? origin
      : option.wrong(name, 'must be "*" or origins such as https://app.example.com, without a final slash'),
  )
}
