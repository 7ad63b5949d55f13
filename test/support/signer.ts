// Makes tokens and proofs with node:crypto alone. It shares no code with @epop/client or @epop/core,
// so that they cannot agree on a mistake, and it will sign anything.
import * as crypto from 'node:crypto'

export const ISSUER = 'https://login.example.com'
export const API = 'https://api.example.com'
/** The tests' fixed time, in seconds. */
export const NOW = 1_800_000_000

export const encode = (value) =>
  Buffer.from(typeof value === 'string' ? value : JSON.stringify(value)).toString('base64url')
export const sha256 = (text) => crypto.createHash('sha256').update(text).digest('base64url')

let rsaPair
function generate(alg) {
  if (alg.startsWith('Ed')) return crypto.generateKeyPairSync(alg === 'Ed448' ? 'ed448' : 'ed25519')
  if (alg.startsWith('ES')) {
    return crypto.generateKeyPairSync('ec', { namedCurve: `P-${alg === 'ES512' ? 521 : alg.slice(2)}` })
  }
  rsaPair ??= crypto.generateKeyPairSync('rsa', { modulusLength: 2048 })
  return rsaPair
}

/** A new key, except that all RSA algorithms share one. */
export function makeKey(alg = 'EdDSA', pair = generate(alg)) {
  // Through DER: exporting a just-generated key as a JWK can deadlock Node 20's garbage collector.
  const spki = pair.publicKey.export({ format: 'der', type: 'spki' })
  const jwk = crypto.createPublicKey({ key: spki, format: 'der', type: 'spki' }).export({ format: 'jwk' })
  const options = {
    key: pair.privateKey,
    dsaEncoding: 'ieee-p1363',
    ...(alg.startsWith('PS') && {
      padding: crypto.constants.RSA_PKCS1_PSS_PADDING,
      saltLength: alg.slice(2) / 8,
    }),
  }
  const digest = alg.startsWith('Ed') ? null : `sha${alg.slice(2)}`
  return {
    alg,
    jwk,
    spki,
    jkt: thumbprintOf(jwk),
    sign: (text) => crypto.sign(digest, Buffer.from(text), options).toString('base64url'),
  }
}

export const thumbprintOf = (jwk) => sha256(JSON.stringify(jwk, Object.keys(jwk).sort()))

export function sign(key, header, payload) {
  const signed = `${encode(header)}.${encode(payload)}`
  return `${signed}.${key.sign(signed)}`
}

export const issuerKey = makeKey('RS256')
export const clientKey = makeKey()
export const thiefKey = makeKey()

export const jwksOf = (keys) => ({ keys: Object.entries(keys).map(([kid, key]) => ({ ...key.jwk, kid })) })

/** Options that trust `issuerKey` and stop the clock at `NOW`. */
export const OPTIONS = {
  issuer: ISSUER,
  jwks: jwksOf({ one: issuerKey }),
  audience: API,
  publicUrl: API,
  now: () => NOW * 1000,
}

// In each of these, `undefined` removes a default member.

export function token(claims = {}, header = {}, key = issuerKey) {
  return sign(
    key,
    { typ: 'at+jwt', alg: key.alg, kid: 'one', ...header },
    {
      iss: ISSUER,
      aud: API,
      sub: 'user-1',
      client_id: 'client-1',
      scope: 'orders:read',
      iat: NOW - 10,
      exp: NOW + 86_400,
      jti: 'token-1',
      cnf: { jkt: clientKey.jkt },
      ...claims,
    },
  )
}

const defaultToken = token()
const tokenFor = (key) => (key === clientKey ? defaultToken : token({ cnf: { jkt: key.jkt } }))

export function envelope(claims = {}, header = {}, key = clientKey) {
  return sign(
    key,
    { typ: 'epop+jwt', alg: key.alg, jwk: key.jwk, ...header },
    {
      jti: crypto.randomUUID(),
      iat: NOW,
      ntk: 'ntk' in claims ? undefined : tokenFor(key),
      rctx: { res: `${API}/orders`, method: 'GET' },
      ...claims,
    },
  )
}

export function proof(accessToken, claims = {}, header = {}, key = clientKey) {
  return sign(
    key,
    { typ: 'dpop+jwt', alg: key.alg, jwk: key.jwk, ...header },
    {
      jti: crypto.randomUUID(),
      iat: NOW,
      htu: `${API}/orders`,
      htm: 'GET',
      ath: sha256(accessToken),
      ...claims,
    },
  )
}

/** The headers of an EPOP request. */
export const epop = (claims?, header?, key?) => ({ authorization: `EPOP ${envelope(claims, header, key)}` })

/** The headers of a DPoP request. `ntk` names its token, so that one case can serve both schemes. */
export function dpop({ ntk, ...claims } = {}, header = {}, key = clientKey) {
  const accessToken = ntk ?? tokenFor(key)
  return { authorization: `DPoP ${accessToken}`, dpop: proof(accessToken, claims, header, key) }
}

export const bearer = (accessToken = token({ cnf: undefined })) => ({
  authorization: `Bearer ${accessToken}`,
})

/** The claims `jti` and `cnonce`, by section 7.3 of the draft. */
export function cnonce({ seed = '', time = NOW, step = 30, key = clientKey } = {}) {
  const jti = crypto.randomUUID()
  const secret = Buffer.concat([Buffer.from(seed, 'base64url'), key.spki])
  const salt = crypto.createHash('sha256').update(key.spki).digest()
  const material = Buffer.from(crypto.hkdfSync('sha256', secret, salt, 'epop-cnonce-v1', 32))
  const counter = Buffer.alloc(8)
  counter.writeBigUInt64BE(BigInt(Math.floor(time / step)))
  return {
    jti,
    cnonce: crypto.createHmac('sha256', material).update(jti).update(counter).digest('base64url'),
  }
}

/** A DPoP nonce in the format that instances of every release must accept from each other. */
export function nonce(secret, time = NOW) {
  const mac = crypto.createHmac('sha256', secret).update(`epop-dpop-nonce-v1:${time * 1000}`)
  return `${time * 1000}.${mac.digest('base64url')}`
}
