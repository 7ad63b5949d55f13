import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { REASONS } from '../src/reasons.ts'
import { epop } from './support.ts'

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8')

test('the troubleshooting page has every reason, in the words of the command, and no other', () => {
  const rows = read('../../../docs/troubleshooting.md').match(/^\| `(?!reason`).*/gm)
  expect(rows).toEqual(
    Object.entries(REASONS).map(([code, { meaning, fix }]) => `| \`${code}\` | ${meaning} | ${fix} |`),
  )
})

test.each(['keygen', 'token', 'request', 'sign', 'inspect', 'dev-issuer', 'gateway'])(
  'the manual has every option in the help of %s',
  async (name) => {
    const { code, stdout } = await epop([name, '--help'])
    expect(code).toBe(0)
    expect((await epop(['--help'])).stdout).toContain(name)
    const options = stdout.match(/--[a-z-]+/g) ?? []
    expect(options).toContain('--json')
    for (const option of options) expect(read('../../../docs/cli.md')).toContain(option)
  },
)

test("--version prints the package's version", async () => {
  expect((await epop(['--version'])).stdout).toBe(`${JSON.parse(read('../package.json')).version}\n`)
})
