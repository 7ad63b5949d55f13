// `import` and `require` give the very same functions and classes, from every entry point.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import entries from './entries.cjs'

const require = createRequire(import.meta.url)
for (const entry of entries) {
  const imported = await import(entry)
  assert.notDeepEqual(Object.keys(imported), [], entry)
  for (const name of Object.keys(imported))
    assert.equal(require(entry)[name], imported[name], `${entry} ${name}`)
}
