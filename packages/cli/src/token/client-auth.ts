import { ClientSecretPost, type OAuthClientOptions, PrivateKeyJwt } from '@epop/client/oauth'
import { failUsage, readChoice, type Values } from '../arguments.ts'
import { readClientSecret } from '../input/client-secret.ts'
import { readKeyPair } from '../input/private-key.ts'
import { readText } from '../input/read-file.ts'
import type { Io } from '../io.ts'

export const CLIENT_OPTIONS = {
  'client-id': { type: 'string' },
  'secret-file': { type: 'string' },
  'secret-in': { type: 'string' },
  'client-key': { type: 'string' },
  'client-key-id': { type: 'string' },
  'assertion-audience': { type: 'string' },
} as const

/** How the client authenticates to the issuer. `secret` is included so that error messages can leave it out. */
export interface ClientAuth {
  options: Pick<OAuthClientOptions, 'clientId' | 'clientSecret' | 'clientAuth' | 'assertionAudience'>
  secret?: string | undefined
}

export async function readClientAuth(values: Values<typeof CLIENT_OPTIONS>, io: Io): Promise<ClientAuth> {
  const { 'client-id': clientId, 'secret-file': secretFile, 'secret-in': place } = values
  const { 'client-key': keyFile, 'client-key-id': kid, 'assertion-audience': assertionAudience } = values
  if (kid && !keyFile) failUsage('--client-key-id needs --client-key')
  if (assertionAudience !== undefined && !keyFile) failUsage('--assertion-audience needs --client-key')
  if (assertionAudience === '') failUsage('--assertion-audience must not be empty')
  if (clientId === undefined) {
    if (secretFile || place || keyFile) failUsage('a secret or a client key needs --client-id')
    // Without a client id, a secret in the environment is meant for another issuer, so it is not sent.
    return { options: { clientId: 'epop-cli' } }
  }
  if (keyFile) {
    if (secretFile || place) failUsage('--client-key stands in place of a secret')
    const { privateKey } = await readKeyPair(await readText(keyFile, 'the --client-key file', io))
    return { options: { clientId, clientAuth: PrivateKeyJwt({ key: privateKey, kid }), assertionAudience } }
  }
  const isInBody = readChoice(place ?? 'header', '--secret-in', ['header', 'body']) === 'body'
  const secret = await readClientSecret(secretFile, io)
  if (secret === undefined) {
    return place
      ? failUsage('--secret-in needs EPOP_CLIENT_SECRET or --secret-file')
      : { options: { clientId } }
  }
  const method = isInBody ? { clientAuth: ClientSecretPost(secret) } : { clientSecret: secret }
  return { options: { clientId, ...method }, secret }
}
