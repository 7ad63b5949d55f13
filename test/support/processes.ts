import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { OPTIONS } from './signer.ts'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** What Node needs to run this repository's TypeScript. */
export const TSX = {
  execArgv: ['--import', 'tsx'],
  cwd: pathOf('../..'),
  env: { ...process.env, TSX_TSCONFIG_PATH: pathOf('../../tsconfig.base.json') },
}

/** Starts Express (0), Koa (1) or Hono (2) on the real clock, with ioredis options and store options. */
export async function startApiProcess(framework, redis, store = {}) {
  const child = fork(pathOf('api-process.ts'), { ...TSX, execArgv: [...TSX.execArgv, '--expose-gc'] })
  const ask = async (message) => {
    child.send(message)
    return (await once(child, 'message'))[0]
  }
  const port = await ask({ framework, options: { ...OPTIONS, now: undefined }, redis, store })
  return { port, heapUsed: () => ask('heap'), stop: () => child.kill() }
}
