import { createOAuthClient } from '@epop/client/oauth'
import { isSecureUrl } from '@epop/core/internal/wire'
import { type Command, failUsage, readArguments, readUrl } from '../arguments.ts'
import { printJson } from '../io.ts'
import { KEY_HELP, loadKeyPair } from '../signing-options.ts'
import { fetchWithoutProof } from '../token/bearer.ts'
import { CLIENT_OPTIONS, readClientAuth } from '../token/client-auth.ts'
import { tokenRequestError } from '../token/errors.ts'

const OPTIONS = {
  ...CLIENT_OPTIONS,
  issuer: { type: 'string' },
  resource: { type: 'string' },
  scope: { type: 'string', multiple: true },
  param: { type: 'string', multiple: true },
  key: { type: 'string' },
  bearer: { type: 'boolean' },
  'allow-http': { type: 'boolean' },
  json: { type: 'boolean' },
} as const

const OWN_PARAMETER = /^(grant_type|scope|resource|client_(id|secret|assertion|assertion_type))$/

export const token: Command = {
  help: `Usage: epop token --issuer URL [options] > token.json

Gets an access token that is bound to your key, by the client credentials grant, and prints it as JSON.

  --issuer URL          The issuer, such as that of epop dev-issuer
  --resource URL        The API that the token is for
  --scope SCOPE         A scope to ask for. May be repeated
  --param NAME=VALUE    Another parameter, such as Auth0's audience. May be repeated
${KEY_HELP}
  --bearer              Get a plain Bearer token, which is bound to no key
  --client-id ID        The client. epop dev-issuer needs none
  --secret-file FILE    Its secret; - reads standard input. Default: $EPOP_CLIENT_SECRET
  --secret-in PLACE     header (client_secret_basic, the default) or body (client_secret_post)
  --client-key FILE     Its private key, for private_key_jwt in place of a secret
  --client-key-id ID    The kid of that key
  --assertion-audience URL
                        The aud of the assertion that it signs. Default: the issuer
  --allow-http          Allow plain HTTP beyond this machine
  --json                Print a failure as JSON too`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    const { issuer, resource, 'allow-http': allowHttp } = values
    if (issuer === undefined || positionals.length > 0)
      failUsage('give the issuer as --issuer URL; see --help')
    const { origin } = readUrl(issuer, '--issuer')
    if (!allowHttp && !isSecureUrl(origin)) failUsage('plain HTTP would expose the secret; see --allow-http')
    const scope = values.scope?.join(' ')
    const parameters = readParameters(values.param ?? [])
    const { bearer } = values
    if (bearer && values.key !== undefined) failUsage('--bearer uses no key: leave out --key')
    const keyPair = bearer ? undefined : await loadKeyPair(values.key, io)
    const { options, secret } = await readClientAuth(values, io)

    try {
      const oauth = await createOAuthClient({
        issuer,
        allowHttp,
        ...options,
        ...(bearer && { fetch: fetchWithoutProof }),
      })
      const state = (await oauth.clientCredentials({ keyPair, resource, scope, parameters })).state()
      const { accessToken, obtainedAt, expiresAt } = state
      const expires_in = expiresAt && Math.round((expiresAt - obtainedAt) / 1000)
      printJson(io.stdout, {
        access_token: accessToken,
        token_type: bearer ? 'Bearer' : 'DPoP',
        expires_in,
        scope: state.scope,
      })
      return 'ok'
    } catch (error) {
      throw tokenRequestError(error, secret, bearer)
    }
  },
}

function readParameters(pairs: readonly string[]): Record<string, string> {
  const parameters = new Map<string, string>()
  for (const pair of pairs) {
    const [, name = '', value = ''] = /^([^=]+)=(.+)$/s.exec(pair) ?? failUsage('--param must be NAME=VALUE')
    if (OWN_PARAMETER.test(name)) failUsage(`--param cannot set ${name}: see --help for its own option`)
    if (parameters.has(name)) failUsage('--param sets one name twice')
    parameters.set(name, value)
  }
  return Object.fromEntries(parameters)
}
