import { expect, it } from 'vitest'
import { mayPublish, mayReceive } from '../src/mqtt/topics.ts'

it.each([
  ['a/b', ['a/b'], ['a', 'a/b/', 'a/b/c', 'a/B', 'a/+', 'a/#', '/a/b']],
  ['a/+', ['a/b', 'a/', 'a/+'], ['a', 'a/#', 'a/b/c', '+/b']],
  ['a/#', ['a', 'a/b/c', 'a/#', 'a/+/c'], ['#', '+/b', 'ab']],
  ['a/+/#', ['a/b', 'a/+/#'], ['a', 'a/#']],
  ['#', ['a', '#', '/', 'a/$b'], ['$SYS/load']],
  ['+/load', ['a/load'], ['$SYS/load']],
  ['$SYS/#', ['$SYS/load'], ['a']],
  ['a/#/c', [], ['a/b/c', 'a/b']],
])('%s covers %j and not %j', (grant, covered, others) => {
  expect([...covered, ...others].filter((filter) => mayReceive({ subscribe: [grant] }, filter))).toEqual(
    covered,
  )
})

it('keeps publishing and subscribing apart, and lets nobody publish on $SYS', () => {
  expect(mayPublish({ publish: ['#'] }, 'a')).toBe(true)
  expect(mayPublish({ subscribe: ['#'] }, 'a')).toBe(false)
  expect(mayReceive({ publish: ['#'] }, 'a')).toBe(false)
  expect(mayPublish({ publish: ['$SYS/#'] }, '$SYS/a/new/clients')).toBe(false)
  expect(mayPublish(undefined, 'a')).toBe(false)
})
