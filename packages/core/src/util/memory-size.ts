// How much memory a value holds, and how much the caches may use. The sizes are those of 64-bit V8, rounded up.

import { isOnWorkers } from './runtime.ts'

export const MEGABYTE: number = 2 ** 20

const STRING_BYTES = 24
const NUMBER_BYTES = 16
const ARRAY_BYTES = 56
const ELEMENT_BYTES = 8
// An object with unusual member names also holds hidden classes of its own.
const OBJECT_BYTES = 200
const MEMBER_BYTES = 144
// No cache would take a value of this size. Stopping there also ends the walk of a cyclic value.
const MAX_ESTIMATE = 256 * MEGABYTE
const TWO_BYTE_CHARACTER = /[\u0100-\uffff]/

/**
 * An upper estimate of the memory that parsed JSON holds, which can be 30 times the length of its text.
 * What functions and private fields hold is not counted.
 */
export function estimateBytes(root: unknown): number {
  let bytes = 0
  const pending = [root]
  while (pending.length > 0 && bytes < MAX_ESTIMATE) {
    const value = pending.pop()
    if (typeof value === 'string') {
      bytes += STRING_BYTES + value.length * (TWO_BYTE_CHARACTER.test(value) ? 2 : 1)
    } else if (Array.isArray(value)) {
      bytes += ARRAY_BYTES + value.length * ELEMENT_BYTES
      for (const item of value) pending.push(item)
    } else if (typeof value === 'object' && value !== null) {
      bytes += OBJECT_BYTES
      for (const name of Object.keys(value)) {
        bytes += MEMBER_BYTES
        pending.push(name, (value as Record<string, unknown>)[name])
      }
    } else {
      bytes += NUMBER_BYTES
    }
  }
  return bytes
}

/** A copy of a string for a cache to keep. A substring would keep the whole string that it was cut from alive. */
export function copyString(text: string): string {
  return JSON.parse(JSON.stringify(text))
}

/**
 * A copy of an object literal that a cache may keep. Once many objects of one literal have lived long, V8 allocates
 * the rest in its old generation ("pretenuring"). Even those that a full cache rejects would then hold their keys'
 * native memory until a full collection, which can double the resident memory. V8 never pretenures a copy.
 */
export function avoidPretenuring<Value extends object>(literal: Value): Value {
  return { ...literal }
}

// V8's limit includes the young generation, where nothing stays. That takes up to this much on Node 24.
const MAX_YOUNG_GENERATION = 192 * MEGABYTE
const WORKERS_MEMORY = 128 * MEGABYTE

/** The bytes of heap that long-lived objects may fill, or `Infinity` where the runtime does not tell. */
export function heapLimit(): number {
  if (isOnWorkers()) return WORKERS_MEMORY
  const limit = v8HeapLimit() || Number.POSITIVE_INFINITY
  return Math.max(limit - MAX_YOUNG_GENERATION, limit / 3)
}

function v8HeapLimit(): number | undefined {
  const { process } = globalThis
  try {
    // Bun has no such limit, and reports a made-up one.
    const v8 = process?.versions?.bun ? undefined : process?.getBuiltinModule?.('node:v8')
    return v8?.getHeapStatistics?.().heap_size_limit
  } catch {
    // Sandboxes such as Next.js's edge runtime replace the functions of `process` with ones that throw.
    return undefined
  }
}
