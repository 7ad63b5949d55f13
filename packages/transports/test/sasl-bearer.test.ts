import { execFile } from 'node:child_process'
import { createServer } from 'node:net'
import { createInterface } from 'node:readline'
import { createSaslResponse, verifySasl } from '@epop/transports/sasl'
import { expect, it, onTestFinished } from 'vitest'
import { base64, MAIL } from './support/imap.ts'
import { hasCurl } from './support/programs.ts'
import { createWorld, issuer, serve, signer } from './support/world.ts'

const rule = { schemes: ['EPOP', 'Bearer'], scope: 'use' }
const mixedWorld = (options?) => createWorld({ schemes: ['EPOP', 'DPoP', 'Bearer'], ...options })
const unbound = (more?) => issuer.token({ scope: 'use', scheme: 'Bearer', ...more })
const message = (token, header = 'n,,') => Buffer.from(`${header}\x01auth=Bearer ${token}\x01\x01`)
const verify = (bytes, options = { rule }, { verifier } = mixedWorld()) =>
  verifySasl(verifier, bytes, { res: MAIL, ...options })

it('serves old and new clients under one rule', async () => {
  expect(await verify(message(await unbound()))).toMatchObject({ ok: true, auth: { scheme: 'Bearer' } })
  expect((await verify(Buffer.from(`n,,\x01auth=bEARER  ${await unbound()}\x01\x01`))).ok).toBe(true)
  const response = await createSaslResponse({ ...(await signer()), res: MAIL })
  expect(await verify(response)).toMatchObject({ ok: true, auth: { scheme: 'EPOP' } })
})

it('takes Bearer only where the rule itself names it', async () => {
  const bytes = message(await unbound())
  for (const options of [{}, { rule: { scope: 'use' } }, { rule: { schemes: ['EPOP'] } }]) {
    expect(await verify(bytes, options)).toMatchObject({ status: 401, reason: 'scheme_not_accepted' })
  }
  await expect(verify(bytes, { rule }, createWorld())).rejects.toThrow('"schemes')
})

it('never takes a bound token as Bearer', async () => {
  const world = mixedWorld({ clientCertificate: () => Uint8Array.of(1) })
  const boundToCertificate = await unbound({ claims: { cnf: { 'x5t#S256': 'A'.repeat(43) } } })
  for (const token of [(await signer()).accessToken, boundToCertificate]) {
    expect((await verify(message(token), { rule }, world)).reason).toBe('bound_token_as_bearer')
  }
})

it('applies the scope, the authzid and the address to a Bearer token', async () => {
  const token = await unbound()
  expect((await verify(message(await unbound({ scope: 'other' })))).status).toBe(403)
  expect((await verify(message(token, 'n,a=root,'))).reason).toBe('not_authorized')
  expect((await verify(message(token), { rule, port: 993 })).reason).toBe('res_mismatch')
  for (const wrong of ['', `${token}x`]) expect((await verify(message(wrong))).status).toBe(401)
})

it.skipIf(!hasCurl)("logs curl's IMAP client in with an unbound token only", async () => {
  const world = mixedWorld()
  const { port, stop } = await serve(
    createServer(async (socket) => {
      const write = (line) => socket.write(`${line}\r\n`)
      let refusedTag
      write('* OK')
      for await (const line of createInterface({ input: socket }).on('error', () => {})) {
        const [tag, command, , response] = line.split(' ')
        if (refusedTag) {
          write(`${refusedTag} NO`)
        } else if (command === 'AUTHENTICATE') {
          const result = await verify(
            Buffer.from(response, 'base64'),
            { rule, host: '127.0.0.1', port },
            world,
          )
          if (!result.ok) refusedTag = tag
          write(result.ok ? `${tag} OK` : `+ ${base64(result.challenge)}`)
        } else {
          if (command === 'CAPABILITY')
            write('* CAPABILITY IMAP4rev1 SASL-IR AUTH=OAUTHEPOP AUTH=OAUTHBEARER')
          if (command === 'LIST') write('* LIST () "/" INBOX')
          write(`${tag} OK`)
        }
      }
    }),
  )
  onTestFinished(stop)
  const curl = (token) =>
    new Promise((resolve) => {
      const args = ['-q', '--noproxy', '*', '--user', 'test-user:', '--oauth2-bearer', token]
      execFile('curl', [...args, `imap://127.0.0.1:${port}/`], (error, stdout) =>
        resolve(error?.code ?? stdout),
      )
    })

  expect(await curl(await unbound())).toContain('INBOX')
  const LOGIN_DENIED = 67
  expect(await curl((await signer()).accessToken)).toBe(LOGIN_DENIED)
  expect(world.lastReason()).toBe('bound_token_as_bearer')
})
