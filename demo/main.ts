import { parseArgs } from 'node:util'
import { startApis } from './apis.ts'
import { startIssuer } from './issuer.ts'
import { formatTable } from './outcomes.ts'
import { tryRequests } from './requests.ts'
import { REDIRECT_URI, trySession } from './session.ts'

const { values } = parseArgs({
  // Some package managers pass the separator on.
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: { serve: { type: 'boolean' } },
})
const redisUrl = process.env.REDIS_URL

const issuer = await startIssuer(REDIRECT_URI)
const apis = await startApis(issuer.url, redisUrl)
console.log(`\nIssuer   ${issuer.url} (oidc-provider with @epop/oidc-provider)`)
for (const [app, url] of Object.entries(apis.urls)) console.log(`${app.padEnd(8)} ${url}`)
console.log(`Replay store: ${redisUrl ? 'Redis' : 'memory (set REDIS_URL to use Redis)'}\n`)

const outcomes = [...(await tryRequests(issuer, apis)), ...(await trySession(issuer, apis))]
const wrong = outcomes.filter(({ isRight }) => !isRight).length
console.log(formatTable(outcomes))
console.log(wrong > 0 ? `\n${wrong} of ${outcomes.length} outcomes are wrong.` : '\nEvery outcome is right.')

if (wrong > 0 || !values.serve) process.exit(wrong > 0 ? 1 : 0)
console.log(`\nServing until Ctrl+C. Try: curl -i ${apis.urls.Express}/orders`)
