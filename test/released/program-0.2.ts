// What a user of release 0.2.0 added to program.ts. It must go on compiling and working as it stands, so never
// bring it up to date.
import { createOAuthClient, type OAuthClient, type OAuthClientOptions } from '@epop/client/oauth'
import { ISSUER } from './program.ts'

/** A client whose sessions can be exported. */
export function storingClient(
  fetch: OAuthClientOptions['fetch'],
  flow: 'EPOP' | 'DPoP',
): Promise<OAuthClient> {
  const client = { clientId: 'web', clientSecret: 'a secret for tests' }
  return createOAuthClient({ issuer: ISSUER, ...client, flow, fetch, extractable: true })
}
