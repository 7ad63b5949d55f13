import { execFile, execFileSync, spawn } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import pg from 'pg'

const host = '127.0.0.1'

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql'
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : []
const folders = [
  ...(process.env.PATH ?? '').split(delimiter),
  ...versions.map((version) => join(DEBIAN, version, 'bin')),
  '/usr/sbin',
]
const pathOf = (program: string): string =>
  folders.map((folder) => join(folder, program)).find((path) => existsSync(path)) ?? ''

/** Whether a program is installed, for `describe.skipIf`. With CI=true it must be. */
export function isInstalled(program: string): boolean {
  if (pathOf(program)) return true
  if (process.env.CI === 'true') throw new Error(`${program} is not installed, and CI=true needs it`)
  console.warn(`${program} is not installed: skipping the tests that need it`)
  return false
}

export const hasPostgres: boolean = isInstalled('postgres')

/** PostgreSQL and PgBouncer refuse to run as root. */
const idOfNobody = (flag: string): number =>
  Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }))
const account = process.getuid?.() === 0 ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined

export interface Server {
  /** The options of `new pg.Pool()`, for the superuser. */
  config: { host: string; port: number; user: string; database: string }
  /** Runs SQL on a connection of its own, and returns the rows. */
  query(text: string): Promise<Record<string, unknown>[]>
  /** SIGKILL for the server and all its processes. `restart` brings it back. */
  kill(): Promise<void>
  /** Kills the server if it runs, and starts it on the same port and data. */
  restart(): Promise<void>
  /** SIGSTOP: connections stay open and nothing answers. */
  freeze(): void
  thaw(): void
  /** Ends the server and removes its folder. */
  stop(): Promise<void>
}

/** Starts a new database cluster. `settings` are such as `{ synchronous_commit: 'off' }`. */
export async function startPostgres(settings: Record<string, string> = {}): Promise<Server> {
  const dir = newFolder()
  await run('initdb', ['-D', dir, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'])
  return startCluster(dir, settings)
}

/** Starts a streaming standby of `primary`. `SELECT pg_promote()` makes it a primary. */
export async function startStandby(primary: Server): Promise<Server> {
  const dir = newFolder()
  const source = ['-h', host, '-p', String(primary.config.port), '-U', 'postgres']
  await run('pg_basebackup', [
    '-D',
    dir,
    ...source,
    '--write-recovery-conf',
    '--checkpoint=fast',
    '--no-sync',
  ])
  return startCluster(dir, {})
}

/** Starts PgBouncer in transaction mode, with `size` connections to `target`. */
export async function startPgBouncer(target: Server, size: number): Promise<Server> {
  const [dir, port] = [newFolder(), await freePort()]
  const lines = [
    '[databases]',
    `postgres = host=${host} port=${target.config.port} user=postgres`,
    '[pgbouncer]',
    `listen_addr = ${host}`,
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    `default_pool_size = ${size}`,
    'server_round_robin = 1',
    'server_login_retry = 1',
  ]
  writeFileSync(join(dir, 'pgbouncer.ini'), lines.join('\n'), { mode: 0o644 })
  return startServer('pgbouncer', ['pgbouncer.ini'], /process up/, dir, port)
}

async function startCluster(dir: string, settings: Record<string, string>): Promise<Server> {
  const port = await freePort()
  const all = {
    listen_addresses: host,
    port,
    unix_socket_directories: '',
    // These two keep a killed server from leaving much in the system's shared memory.
    dynamic_shared_memory_type: 'mmap',
    shared_buffers: '32MB',
    ...settings,
  }
  const args = Object.entries(all).flatMap(([name, value]) => ['-c', `${name}=${value}`])
  return startServer('postgres', ['-D', dir, ...args], /ready to accept (read.only )?connections/, dir, port)
}

const cleanUps = new Set<() => void>()
process.on('exit', () => {
  for (const cleanUp of cleanUps) cleanUp()
})

async function startServer(
  program: string,
  args: string[],
  ready: RegExp,
  dir: string,
  port: number,
): Promise<Server> {
  let running: { pid: number; closed: Promise<unknown> } | undefined

  /** Each child of PostgreSQL has a process group of its own, so they are listed by their parent. */
  function signalAll(signal: NodeJS.Signals): void {
    if (!running) return
    const { pid } = running
    // A stopped parent starts no child while we list them.
    signalOne(pid, 'SIGSTOP')
    const table = execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' })
    for (const [, child, parent] of table.matchAll(/(\d+) +(\d+)/g)) {
      if (Number(parent) === pid) signalOne(Number(child), signal)
    }
    signalOne(pid, signal)
  }

  // Readiness is read from the process's own log, so nothing is ever sent to a port that is not ours.
  const launch = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const child = spawn(pathOf(program), args, {
        ...account,
        cwd: dir,
        stdio: ['ignore', 'ignore', 'pipe'],
      })
      let log = ''
      child.stderr.on('data', (chunk) => {
        log = log.slice(-2000) + chunk
        if (ready.test(log)) resolve()
      })
      // The pipe closes once the children have ended too.
      const closed = once(child, 'close').then(() => {
        running = undefined
        reject(new Error(`${program} exited:\n${log}`))
      }, reject)
      if (child.pid) running = { pid: child.pid, closed }
    })

  async function kill(): Promise<void> {
    signalAll('SIGKILL')
    await running?.closed
  }
  function cleanUp(): void {
    signalAll('SIGKILL')
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
    cleanUps.delete(cleanUp)
  }
  cleanUps.add(cleanUp)
  await launch()

  const config = { host, port, user: 'postgres', database: 'postgres' }
  return {
    config,
    async query(text) {
      const client = new pg.Client(config).on('error', () => {})
      await client.connect()
      return (await client.query(text).finally(() => client.end())).rows
    },
    kill,
    restart: () => kill().then(launch),
    freeze: () => signalAll('SIGSTOP'),
    thaw: () => signalAll('SIGCONT'),
    async stop() {
      // Unlike SIGKILL, this lets PostgreSQL remove its shared memory segment.
      signalAll('SIGCONT')
      if (running) signalOne(running.pid, program === 'postgres' ? 'SIGQUIT' : 'SIGKILL')
      await running?.closed
      cleanUp()
    },
  }
}

function signalOne(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
  }
}

function newFolder(): string {
  const dir = mkdtempSync(join(tmpdir(), 'epop-postgres-'))
  if (account) chownSync(dir, account.uid, account.gid)
  return dir
}

async function run(program: string, args: string[]): Promise<void> {
  await promisify(execFile)(pathOf(program), args, { ...account, cwd: tmpdir() })
}

/** It lies below the range that the system hands out, so no other socket takes it while a server restarts. */
async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(10_000, 12_000)
    const isFree = await new Promise((resolve) => {
      const probe = createServer().on('error', () => resolve(false))
      probe.listen(port, host, () => probe.close(() => resolve(true)))
    })
    if (isFree) return port
  }
}
