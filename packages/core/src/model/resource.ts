import { parseHttpUrl } from './url.ts'

/** A resource that a proof may name: a normalised HTTP URL, or any other text, which compares exactly. */
export interface Resource {
  /** For a URL, all of it before the query. */
  name: string
  isHttp: boolean
  query: string
}

export function toResource(value: string): Resource {
  const url = parseHttpUrl(value)
  if (!url) return { name: value, isHttp: false, query: '' }
  return { name: url.origin + url.path, isHttp: true, query: url.query }
}
