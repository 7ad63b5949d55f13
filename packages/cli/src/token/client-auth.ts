import { ClientSecretPost, type OAuthClientOptions, PrivateKeyJwt } from '@epop/client/oauth'
import { readChoice, usage, type Values } from '../arguments.ts'
import { readKeyPair } from '../input/key.ts'
import { readClientSecret } from '../input/secret.ts'
import { readText } from '../input/source.ts'
import type { Io } from '../io.ts'

export const CLIENT_OPTIONS = {
  'client-id': { type: 'string' },
  'secret-file': { type: 'string' },
  'secret-in': { type: 'string' },
  'client-key': { type: 'string' },
  'client-key-id': { type: 'string' },
  'assertion-audience': { type: 'string' },
} as const

/** Who asks for the token. `secret` is for keeping it out of messages. */
export interface Caller {
  options: Pick<OAuthClientOptions, 'clientId' | 'clientSecret' | 'clientAuth' | 'assertionAudience'>
  secret?: string | undefined
}

export async function readCaller(values: Values<typeof CLIENT_OPTIONS>, io: Io): Promise<Caller> {
  const { 'client-id': clientId, 'secret-file': secretFile, 'secret-in': place } = values
  const { 'client-key': keyFile, 'client-key-id': kid, 'assertion-audience': assertionAudience } = values
  if (kid && !keyFile) usage('--client-key-id needs --client-key')
  if (assertionAudience !== undefined && !keyFile) usage('--assertion-audience needs --client-key')
  if (assertionAudience === '') usage('--assertion-audience must not be empty')
  if (clientId === undefined) {
    if (secretFile || place || keyFile) usage('a secret or a client key needs --client-id')
    // A secret in the environment is some other issuer's, and stays here.
    return { options: { clientId: 'epop-cli' } }
  }
  if (keyFile) {
    if (secretFile || place) usage('--client-key stands in place of a secret')
    const { privateKey } = await readKeyPair(await readText(keyFile, 'the --client-key file', io))
    return { options: { clientId, clientAuth: PrivateKeyJwt({ key: privateKey, kid }), assertionAudience } }
  }
  const isInBody = readChoice(place ?? 'header', '--secret-in', ['header', 'body']) === 'body'
  const secret = await readClientSecret(secretFile, io)
  if (secret === undefined) {
    return place ? usage('--secret-in needs EPOP_CLIENT_SECRET or --secret-file') : { options: { clientId } }
  }
  const method = isInBody ? { clientAuth: ClientSecretPost(secret) } : { clientSecret: secret }
  return { options: { clientId, ...method }, secret }
}
