import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'

/** A Map, a RegExp, a Promise and the like list no members, and so would restrict nothing. */
export function checkPlainObject(value: unknown, name: string): void {
  if (!isRecord(value)) option.wrong(name, 'must be a plain object')
}
