// All of the relay's authorization, for one connection.
import type { IncomingMessage } from 'node:http'
import { type MoqtAuthorizer, type MoqtTarget, takeTokenFromUrl } from 'epop/moqt'
import { proofParameter } from './proofs.ts'

export interface Gate {
  allows(target: MoqtTarget): Promise<boolean>
  /** Fires when something that was allowed fails its revalidation. */
  cut: AbortSignal
}

export function createGate(authorizer: MoqtAuthorizer, { url = '', socket }: IncomingMessage): Gate {
  const token = takeTokenFromUrl(url)?.token
  const proofs = new URLSearchParams(url.split('?')[1])
  const controller = new AbortController()
  const cut = controller.signal
  cut.addEventListener('abort', () => console.log(`  relay: the session is cut off (${cut.reason.reason})`))
  const ended = new Promise((resolve) => socket.once('close', resolve))

  async function allows(target: MoqtTarget): Promise<boolean> {
    const proof = proofs.get(proofParameter(target)) ?? undefined
    const result = await authorizer.authorize({ ...target, token, proof, session: socket })
    console.log(`  relay: ${describe(target)} is ${result.ok ? 'allowed' : `refused (${result.reason})`}`)
    if (!result.ok) return false
    const { signal, close } = authorizer.watch(result)
    signal.addEventListener('abort', () => controller.abort(signal.reason))
    ended.then(close)
    return true
  }
  return { allows, cut }
}

/** The names are the client's, so they are escaped for the log. */
function describe({ action, namespace = [], track }: MoqtTarget): string {
  const names = [...namespace, ...(track ? [track] : [])].map((name) => encodeURIComponent(String(name)))
  return `${action} ${names.join('/')}`.trim()
}
