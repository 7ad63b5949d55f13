import { backend } from '#crypto'
import { type JsonObject, parseObject } from '../util/json.ts'

/** One base64url part of a JWT, as an object. */
export function decodePart(part: string): JsonObject | undefined {
  return parseObject(backend.decodeText(part))
}
