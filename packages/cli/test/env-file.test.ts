import { expect, test } from 'vitest'
import { env, epop, ORDERS, partOf, save, token } from './support.ts'

const sign = (stdin: string | Uint8Array) => epop(['sign', ORDERS, '--token-file', '-'], { stdin, env })
const PEM = '-----BEGIN PUBLIC KEY-----\nEPOP_TOKEN=inside\n-----END PUBLIC KEY-----'

test.each([
  'EPOP_TOKEN=@\nPORT=3000',
  'PORT=3000\r\nEPOP_TOKEN=@\r\nDEBUG=\r\nhttp_proxy=\r\n',
  'DEBUG=\nEPOP_TOKEN=@',
  '#comment\nEPOP_TOKEN=@\n#EPOP_TOKEN=old\n',
  'EPOP_TOKEN=@ # until Friday',
  'EPOP_TOKEN="@" # until "Friday"\nGITHUB_TOKEN=other',
  'EPOP_TOKEN=old\nEPOP_TOKEN=@',
  'TOKEN=other\nEPOP_TOKEN=@',
  '  export   EPOP_TOKEN  =  @\n  export PORT=1',
  "$env:EPOP_TOKEN = '@';\n$env:PORT = 1",
  'set EPOP_TOKEN=@\r\nset PORT=1',
  '[api]\nepop_token=@\n; a remark\n[other]',
  `EPOP_TOKEN=@\nKEY="${PEM}"`,
  'HEADER="Authorization: Bearer other"\nACCESS_TOKEN=@',
  'NOTE="unclosed\nEPOP_TOKEN="@"',
  'EPOP_TOKEN="Bearer @"',
  'MY_API_TOKEN=@',
  'NODE_ENV\nEPOP_TOKEN="@"\nAWS_PROFILE',
  'URL=https://api.test\ncurl $URL -H "Authorization: DPoP @"',
])('finds the token in %j', async (file) => {
  for (const value of [token, 'opaque', 'b3BhcXVlIQ==']) {
    const text = file.replace('@', value)
    for (const stdin of [text, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      expect(partOf((await sign(stdin)).stdout, 1).ntk).toBe(value)
    }
  }
})

test.each([
  ['EPOP_TOKEN=b3BhcXVl\nb3BhcXU=\nPORT=1', 'b3BhcXVlb3BhcXU='],
  ['EPOP_TOKEN=b3BhcXVl\nIQ==', 'b3BhcXVlIQ=='],
  ['EPOP_TOKEN=a#b', 'a#b'],
  ["EPOP_TOKEN='$2a'", '$2a'],
  ['b3BhcXU=', 'b3BhcXU='],
  ['MFRGGZA=', 'MFRGGZA='],
  ['v=1.opaque', 'v=1.opaque'],
])('takes %j for %j', async (stdin, value) => {
  expect(partOf((await sign(stdin)).stdout, 1).ntk).toBe(value)
})

test.each([
  ['EPOP_TOKEN=', 'leaves EPOP_TOKEN empty'],
  ['EPOP_TOKEN=\nOTHER=S3cr3t', 'leaves EPOP_TOKEN empty'],
  ['EPOP_TOKEN="" # fill in\nTOKEN=S3cr3t', 'leaves EPOP_TOKEN empty'],
  ['export EPOP_TOKEN= # fill in', 'leaves EPOP_TOKEN empty'],
  ['EPOP_TOKEN=\nDEBUG', 'a name without a value'],
  ['EPOP_TOKEN=S3cr3t\nNODE_ENV\nPORT=1', 'a name without a value'],
  ['EPOP_TOKEN=S3cr3t\n\n# From the shell\nAWS_PROFILE', 'a name without a value'],
  ['EPOP_TOKEN=$S3cr3t', 'from another variable'],
  ['EPOP_TOKEN="S3cr3t\nPORT=1', 'stray quote'],
  ['PASSWORD=S3cr3t', 'but not EPOP_TOKEN'],
  ['API_URL=', 'but not EPOP_TOKEN'],
  ['GITHUB_TOKEN=S3cr3t\nPORT=1', 'but not EPOP_TOKEN'],
])('signs nothing from %j', async (stdin, cause) => {
  const result = await sign(stdin)
  expect(result).toMatchObject({ code: 3, stdout: '', stderr: expect.stringContaining(cause) })
  expect(result.stderr).not.toContain('S3cr3t')
})

test('inspect decodes the token of a file that holds a key too', async () => {
  const { json } = await epop(['inspect', save(`KEY="${PEM}"\nEPOP_TOKEN=${token}`), '--json'])
  expect(json().credentials[0].claims).toEqual(partOf(token, 1))
})

test('a legacy code page may be in a remark or another variable, but not in the token', async () => {
  const latin1 = (text: string) => sign(Buffer.from(text, 'latin1'))
  expect(partOf((await latin1('# Clé\nNAME=Zoë\nEPOP_TOKEN=opaque')).stdout, 1).ntk).toBe('opaque')
  expect(await latin1('EPOP_TOKEN=opaqué')).toMatchObject({ code: 3, stdout: '' })
})
