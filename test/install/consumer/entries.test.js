// oidc-provider is an ES module, so Jest's defaults cannot load it, nor its plugin.
const entries = require('./entries.cjs').filter((entry) => !entry.endsWith('/oidc-provider'))

test.each(entries)('%s loads', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([])
})
