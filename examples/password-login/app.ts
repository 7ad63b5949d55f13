import type { VerifierOptions } from 'epop'
import { createAuth } from 'epop/express'
import express, { type Express } from 'express'
import { SignJWT } from 'jose'
import type { CheckPassword } from './users.ts'

interface Settings extends Pick<VerifierOptions, 'nonce' | 'replay'> {
  publicUrl: string
  /** At least 32 random bytes, the same in every instance. */
  secret: Uint8Array
  checkPassword: CheckPassword
}

const LIFETIME = 900

/** An app that is its own issuer: `POST /login` gives a bound token, and `GET /me` demands one. */
export function createApp({ checkPassword, ...options }: Settings): Express {
  const { publicUrl, secret } = options
  const auth = createAuth({ ...options, issuer: publicUrl, audience: publicUrl, strictTokens: true })
  const app = express()

  app.use(auth.metadata())

  app.post('/login', express.json(), async (req, res) => {
    const { username, password } = req.body ?? {}
    const isText = typeof username === 'string' && typeof password === 'string'
    if (!isText) return res.status(400).json({ error: 'invalid_request' })
    if (!(await checkPassword(username, password))) return res.status(400).json({ error: 'invalid_grant' })

    // After the password, since it writes to the replay store, and strangers must not fill that.
    const proof = await auth.verifier.verifyKeyProof(req)
    if (!proof.ok) return res.status(proof.status).set(proof.headers).end(proof.body)

    const token = await new SignJWT({ scope: 'profile', cnf: { jkt: proof.jkt } })
      .setProtectedHeader({ alg: 'HS256', typ: 'at+jwt' })
      .setIssuer(publicUrl)
      .setAudience(publicUrl)
      .setSubject(username)
      .setExpirationTime(`${LIFETIME}s`)
      .sign(secret)
    res.set({ ...proof.headers, 'cache-control': 'no-store' })
    return res.json({ access_token: token, token_type: 'DPoP', expires_in: LIFETIME })
  })

  app.get('/me', auth.protect({ scope: 'profile' }), (req, res) => {
    res.json({ user: req.auth?.payload.sub })
  })

  return app
}
