import { Connection } from '@moq/net'
import { createProof, generateKeyPair } from 'epop/client'
import { decodeBase64 } from 'epop/cwt'
import { addTokenToUrl, createMoqtProof, type MoqtTarget } from 'epop/moqt'
import { proofParameter } from './proofs.ts'

export interface Login {
  keyPair: CryptoKeyPair
  token: Uint8Array
  relay: string
}

/** Makes a key, and gets a token that is bound to it. */
export async function logIn(endpoint: string, name: string, password: string): Promise<Login> {
  const keyPair = await generateKeyPair('ES256')
  const DPoP = await createProof({ keyPair, actx: { type: 'token-request', endpoint } })
  const Authorization = `Basic ${btoa(`${name}:${password}`)}`
  const response = await fetch(endpoint, { method: 'POST', headers: { Authorization, DPoP } })
  if (!response.ok) throw new Error(`The token endpoint answered ${response.status}`)
  const { access_token, relay } = await response.json()
  return { keyPair, token: decodeBase64(access_token) as Uint8Array, relay }
}

/** Connects with the token, and with a proof for SETUP and for each message in `plan`. */
export async function connect({ keyPair, token, relay }: Login, plan: MoqtTarget[] = []) {
  const url = new URL(addTokenToUrl(relay, token))
  for (const target of [{ action: 'SETUP' } as const, ...plan]) {
    const proof = await createMoqtProof({ keyPair, token, endpoint: url.host, ...target })
    url.searchParams.set(proofParameter(target), proof)
  }
  return Connection.connect(url, { websocket: { delay: 0 } })
}
