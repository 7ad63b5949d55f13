// c4m §3.2.1: a user logs in with a proof of their key, and gets a token that is bound to it.
import { createVerifier } from 'epop'
import { catFormat, encodeBase64url, type Jwk } from 'epop/cwt'
import { type MoqtClaims, mintMoqtToken } from 'epop/moqt'
import express from 'express'
import { listen } from './listen.ts'

export interface Service {
  key: Jwk
  relay: string
  /** Checks the `Authorization` header, and says who that is and what they may do. */
  authenticate(authorization: string | undefined): Pick<MoqtClaims, 'sub' | 'moqt'> | undefined
}

export async function startTokenEndpoint({ key, relay, authenticate }: Service): Promise<string> {
  const { server, url } = await listen()
  const endpoint = `${url}/token`
  const verifier = createVerifier({
    tokenFormats: [catFormat({ keys: [key] })],
    contextTypes: [{ type: 'token-request' }],
  })

  const app = express().post('/token', async (req, res) => {
    // The user comes first, so that no stranger's proof takes room in the replay store.
    const user = authenticate(req.get('Authorization'))
    if (!user) return res.status(401).set('WWW-Authenticate', 'Basic realm="tokens"').end()
    const actx = { type: 'token-request', endpoint }
    const result = await verifier.verifyKeyProof({ proof: req.get('DPoP') ?? '', actx })
    if (!result.ok) return res.status(result.status).set(result.headers).end(result.body)

    const exp = Math.floor(Date.now() / 1000) + 600
    const claims = {
      ...user,
      exp,
      cnf: { jkt: result.jkt },
      catdpop: { window: 60, jti: true },
      moqtReval: 1,
    }
    const token = encodeBase64url(await mintMoqtToken(claims, { key }))
    return res.set('Cache-Control', 'no-store').json({ access_token: token, token_type: 'DPoP', relay })
  })
  server.on('request', app)
  return endpoint
}
