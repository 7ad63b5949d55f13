import { parseObject } from '@epop/core/internal/util'

/**
 * Lets the OAuth client get a Bearer token. That client always sends a proof and refuses an unbound token, as a
 * library for bound tokens must. So this removes the proof, and relabels the response.
 */
export async function fetchWithoutProof(
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Response> {
  const headers = new Headers(init?.headers)
  if (!headers.has('dpop')) return fetch(input, init)
  headers.delete('dpop')
  const response = await fetch(input, { ...init, headers })
  const body = response.ok && parseObject(await response.clone().text())
  if (!body) return response
  if (!/^bearer$/i.test(String(body.token_type))) throw new Error('its token is not a Bearer token')
  return Response.json({ ...body, token_type: 'DPoP' })
}
