import { expect, test } from 'vitest'
import { keyInSlotOf } from '../src/cluster.ts'
import { slotOf } from './setup.ts'

test.each(['epop:', '{api}:', 'a{}b:', 'a{b:', 'a}b:'])(
  "with the prefix %s, the generation key is in the marker's slot",
  (prefix) => {
    const marker = `${prefix}fence:0`
    expect(slotOf(keyInSlotOf(marker, `${marker}:generation`))).toBe(slotOf(marker))
  },
)
