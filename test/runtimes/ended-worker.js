// A Worker whose verifiers outlive its requests, and whose requests can end before their verdicts.
import { createVerifier } from '@epop/core'

const verifiers = new Map()
const warnings = []
console.warn = (line) => warnings.push(line)
let ahead = 0

export default {
  async fetch(request, _env, context) {
    const order = await request.json()
    const { name, token, tenants, endsEarly, waitsUntil } = order
    ahead = order.ahead ?? 0
    if (!verifiers.has(name)) {
      const resolveIssuer = async (iss) => (await fetch(`${tenants}/tenant`)).ok && iss
      const options = { ...order.options, ...(tenants && { resolveIssuer }), now: () => Date.now() + ahead }
      verifiers.set(
        name,
        createVerifier({ schemes: ['Bearer'], publicUrl: 'https://api.example.com', ...options }),
      )
    }
    const verdict = verifiers.get(name).verifyRequest({
      method: 'GET',
      url: '/',
      headers: { authorization: `Bearer ${token}` },
      waitUntil: waitsUntil ? (work) => context.waitUntil(work) : undefined,
    })
    // The test's server answers this once it holds the verifier's own call.
    if (endsEarly) return Response.json({ verdict: await (await fetch(endsEarly)).text() })
    return Response.json({ verdict: (await verdict).reason ?? 200, warnings })
  },
}
