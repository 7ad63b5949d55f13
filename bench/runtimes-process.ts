// Returning clients on whichever runtime runs this file.
import process from 'node:process'
import { bareVerify, epop, type Runner, verifierFor, warmUp } from './contenders.ts'
import { presign, type Scheme, startIssuer } from './fixtures.ts'
import { type Cost, costOf, inRounds } from './measure.ts'
import { bareWebVerify } from './web-verify.ts'

const issuer = await startIssuer()
const holders = await issuer.holders(100, process.argv[2] as 'ES256' | 'Ed25519')
const on = (scheme: Scheme, runner: Runner): (() => Promise<Cost>) =>
  costOf(async () => runner(await presign(scheme, holders, 320)))

await warmUp(issuer.url, holders)
const { node, web, ...ours } = await inRounds({
  node: on('DPoP', bareVerify()),
  web: costOf(async () => bareWebVerify(await presign('DPoP', holders, 320))),
  EPOP: on('EPOP', epop(verifierFor(issuer.url))),
  DPoP: on('DPoP', epop(verifierFor(issuer.url))),
})
console.log(JSON.stringify({ bare: node.cpu < web.cpu ? node : web, ...ours }))
process.exit()
