// `pnpm soak [http | store | postgres]`: the fault run. Each part is a process of its own, and fails if any proof is
// accepted twice.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const PARTS = ['http', 'store', 'postgres']
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS
if (chosen.some((part) => !PARTS.includes(part))) {
  console.error(`Choose from: ${PARTS.join(', ')}`)
  process.exit(2)
}

for (const part of chosen) {
  console.log(`\n# ${part}\n`)
  const file = fileURLToPath(new URL(`soak/${part}.ts`, import.meta.url))
  const { status } = spawnSync(process.execPath, [...process.execArgv, file], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
