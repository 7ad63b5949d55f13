// A stand-in for a KMS or an HSM, which signs with node:crypto. Set `fault` to put it out of order.
import { constants, generateKeyPairSync, sign } from 'node:crypto'
import { describeKey, externalKey } from '@epop/client'

function generate(alg) {
  if (alg === 'EdDSA') return generateKeyPairSync('ed25519')
  const namedCurve = { ES256: 'P-256', ES384: 'P-384', ES512: 'P-521' }[alg]
  return namedCurve
    ? generateKeyPairSync('ec', { namedCurve })
    : generateKeyPairSync('rsa', { modulusLength: 2048 })
}

export async function createDevice(alg = 'ES256', { encoding = 'der' } = {}) {
  const { publicKey, privateKey } = generate(alg)
  const hash = alg === 'EdDSA' ? null : `sha${alg.slice(2)}`
  const pss = alg === 'PS256' && { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 }
  const device = { jwk: publicKey.export({ format: 'jwk' }), fault: undefined }
  const keyPair = await externalKey({
    alg,
    jwk: device.jwk,
    // A working signer answers before any timer can fire, so this holds on a busy machine.
    timeoutMs: 20,
    sign(bytes) {
      if (device.fault === 'fails') throw new Error('the device is locked')
      if (device.fault === 'hangs') return new Promise(() => {})
      const key = device.fault === 'holds another key' ? generate(alg).privateKey : privateKey
      return sign(hash, bytes, { key, dsaEncoding: encoding, ...pss })
    },
  })
  return Object.assign(device, { keyPair, jkt: (await describeKey(keyPair)).jkt })
}
