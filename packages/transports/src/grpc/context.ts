import type { EnvelopeContext } from '@epop/core'

/** `/helloworld.Greeter/SayHello` as in EPOP §6.2.2, Table 2. */
export function contextOf(path: string): Pick<EnvelopeContext, 'res' | 'method'> {
  const slash = path.lastIndexOf('/')
  return { res: `urn:grpc:service:${path.slice(1, slash)}`, method: path.slice(slash + 1) }
}
