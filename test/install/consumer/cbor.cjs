// The root package has its own copy of the CBOR library, in each module format.
const assert = require('node:assert/strict')

async function roundTrip({ createCwt, decodeCwt }) {
  const key = { kty: 'oct', alg: 'HS256', k: Buffer.alloc(32, 1).toString('base64url') }
  assert.equal(decodeCwt(await createCwt(new Map([[2, 'ann']]), { key })).claims.get(2), 'ann')
}

roundTrip(require('@epop/cwt')).then(() => import('@epop/cwt').then(roundTrip))
