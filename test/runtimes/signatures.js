// Signatures on which cryptographic libraries are known to differ, each with the verdict that every runtime must give.
import { constants, createHash, generateKeyPairSync, sign } from 'node:crypto'

const DATA = 'header.payload'
const ED25519_ORDER = 2n ** 252n + 27742317777372353535851937790883648493n
const ED25519_PRIME = 2n ** 255n - 19n
const CURVES = {
  ES256: ['P-256', 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n],
  ES384: [
    'P-384',
    0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973n,
  ],
  ES512: ['P-521', 2n ** 521n - 0x5ae79787c40d069948033feb708f65a2fc44a36477663b851449048e16ec79bf7n],
}

const numberOf = (bytes) => BigInt(`0x${bytes.toString('hex')}`)
const bytesOf = (number, length) => Buffer.from(number.toString(16).padStart(2 * length, '0'), 'hex')
const fromLittle = (bytes) => numberOf(Buffer.from(bytes).reverse())
const toLittle = (number) => bytesOf(number, 32).reverse()
const join = (...parts) => Buffer.concat(parts)

/** Rows are `[name, isValid, signature, changes to the key or the data]`. */
function vectorsOf(alg, publicKey, good, rows) {
  const common = [
    ['as signed', true, good],
    ['other data', false, good, { data: `${DATA}!` }],
    ['empty', false, Buffer.alloc(0)],
    ['all zeros', false, Buffer.alloc(good.length)],
    ['all ones', false, Buffer.alloc(good.length, 255)],
    ['a byte short', false, good.subarray(0, -1)],
    ['a zero after', false, join(good, Buffer.alloc(1))],
    ['a zero before', false, join(Buffer.alloc(1), good)],
  ]
  return [...common, ...rows].map(([name, isValid, signature, { data = DATA, ...members } = {}]) => ({
    name: `${alg}, ${name}`,
    alg,
    jwk: { ...publicKey.export({ format: 'jwk' }), ...members },
    data,
    signature: signature.toString('base64url'),
    isValid,
  }))
}

function ecdsa(alg) {
  const [namedCurve, order] = CURVES[alg]
  const { publicKey, privateKey: key } = generateKeyPairSync('ec', { namedCurve })
  const signAs = (digest, dsaEncoding) => sign(digest, Buffer.from(DATA), { key, dsaEncoding })
  const digest = `sha${alg.slice(2)}`
  const good = signAs(digest, 'ieee-p1363')
  const size = good.length / 2
  const [r, s] = [good.subarray(0, size), good.subarray(size)].map(numberOf)
  const pair = (...numbers) => join(...numbers.map((number) => bytesOf(number, size)))
  return vectorsOf(alg, publicKey, good, [
    ['the other s, which ECDSA allows', true, pair(r, order - s)],
    ['s of zero', false, pair(r, 0n)],
    ['r and s of the order', false, pair(order, order)],
    ['in DER', false, signAs(digest, 'der')],
    ['another digest', false, signAs(alg === 'ES256' ? 'sha384' : 'sha256', 'ieee-p1363')],
    ['a key off the curve', false, good, { y: bytesOf(1n, size).toString('base64url') }],
    // Only P-521 has room for these.
    ...(alg === 'ES512'
      ? [
          ['r plus the order', false, pair(r + order, s)],
          ['s plus the order', false, pair(r, s + order)],
        ]
      : []),
  ])
}

function ed25519() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519')
  const good = sign(null, Buffer.from(DATA), privateKey)
  const [r, s] = [good.subarray(0, 32), fromLittle(good.subarray(32))]
  const challengeOf = (x, data) =>
    fromLittle(
      createHash('sha512')
        .update(join(toLittle(1n), x))
        .update(data)
        .digest(),
    ) % ED25519_ORDER
  // The curve's equation holds for this with a key of small order, for one message in eight or more.
  const forgery = join(toLittle(1n), toLittle(0n))
  const forged = (y) => {
    const x = toLittle(y)
    let data = DATA
    while (challengeOf(x, data) % 8n !== 0n) data += '!'
    return [
      `a key of small order, ${x.toString('hex')}`,
      false,
      forgery,
      { x: x.toString('base64url'), data },
    ]
  }
  // Only the key's holder can make this one: its nonce is zero, so R is of small order.
  const { d, x } = privateKey.export({ format: 'jwk' })
  const hashed = fromLittle(createHash('sha512').update(Buffer.from(d, 'base64url')).digest().subarray(0, 32))
  const secret = (hashed & (2n ** 254n - 8n)) | (2n ** 254n)
  const zeroNonce = toLittle((challengeOf(Buffer.from(x, 'base64url'), DATA) * secret) % ED25519_ORDER)
  const orderEight = 0x7a03ac9277fdc74ec6cc392cfa53202a0f67100d760b3cba4fd84d3d706a17c7n
  const small = [0n, 1n, ED25519_PRIME - 1n, orderEight, ED25519_PRIME - orderEight]
  const spellings = [...small, ED25519_PRIME, ED25519_PRIME + 1n].flatMap((y) => [y, y + 2n ** 255n])
  return vectorsOf('Ed25519', publicKey, good, [
    ['s plus the order', false, join(r, toLittle(s + ED25519_ORDER))],
    ['s with its top bit set', false, join(r, toLittle(s + 2n ** 255n))],
    ['R of small order', false, join(toLittle(1n), zeroNonce)],
    ...spellings.map(forged),
  ])
}

function rsa() {
  const { publicKey, privateKey: key } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const modulus = numberOf(Buffer.from(publicKey.export({ format: 'jwk' }).n, 'base64url'))
  const pss = (saltLength) => ({ padding: constants.RSA_PKCS1_PSS_PADDING, saltLength })
  return ['RS256', 'RS512', 'PS256', 'PS512'].flatMap((alg) => {
    const bits = Number(alg.slice(2))
    const [own, other] = alg.startsWith('PS') ? [pss(bits / 8), {}] : [{}, pss(bits / 8)]
    const signAs = (padding, data = DATA) => sign(`sha${bits}`, Buffer.from(data), { key, ...padding })
    let [data, low] = [DATA, signAs(own)]
    while (low[0] !== 0) {
      data = String(Math.random())
      low = signAs(own, data)
    }
    return vectorsOf(alg, publicKey, signAs(own), [
      ['the other padding', false, signAs(other)],
      ['no salt', false, signAs(pss(0))],
      ['a long salt', false, signAs(pss(100))],
      ['with a leading zero', true, low, { data }],
      ['without its leading zero', false, low.subarray(1), { data }],
      ['plus the modulus', false, bytesOf(numberOf(low) + modulus, 257).subarray(1), { data }],
    ])
  })
}

export function signatureVectors() {
  return [...Object.keys(CURVES).flatMap(ecdsa), ...ed25519(), ...rsa()]
}
