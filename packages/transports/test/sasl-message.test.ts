import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formatInitialResponse, parseInitialResponse } from '../src/sasl/message.ts'

const parse = (text) => parseInitialResponse(Buffer.from(text.replaceAll('^', '\x01')))

describe("RFC 7628's examples", () => {
  const user = { authzid: 'user@example.com', host: 'server.example.com', port: '143' }
  const bearer = 'Bearer vF9dft4qmTc2Nvb3RlckBhbHRhdmlzdGEuY29tCg=='
  const oauth1 =
    'OAuth realm="Example",oauth_consumer_key="9djdj82h48djs9d2",oauth_token="kkk9d7dh3k39sjv7",oauth_signature_method="HMAC-SHA1",oauth_timestamp="137131201",oauth_nonce="7d8f3e4a",oauth_signature="Tm90IGEgcmVhbCBzaWduYXR1cmU%3D"'

  it.each([
    [
      '4.1, IMAP',
      'bixhPXVzZXJAZXhhbXBsZS5jb20sAWhvc3Q9c2VydmVyLmV4YW1wbGUuY29tAXBvcnQ9MTQzAWF1dGg9QmVhcmVyIHZGOWRmdDRxbVRjMk52YjNSbGNrQmhiSFJoZG1semRHRXVZMjl0Q2c9PQEB',
      { ...user, auth: bearer },
    ],
    [
      '4.1, SMTP',
      'bixhPXVzZXJAZXhhbXBsZS5jb20sAWhvc3Q9c2VydmVyLmV4YW1wbGUuY29tAXBvcnQ9NTg3AWF1dGg9QmVhcmVyIHZGOWRmdDRxbVRjMk52YjNSbGNrQmhiSFJoZG1semRHRXVZMjl0Q2c9PQEB',
      { ...user, port: '587', auth: bearer },
    ],
    [
      '4.2',
      'bixhPXVzZXJAZXhhbXBsZS5jb20sAWhvc3Q9ZXhhbXBsZS5jb20BcG9ydD0xNDMBYXV0aD1PQXV0aCByZWFsbT0iRXhhbXBsZSIsb2F1dGhfY29uc3VtZXJfa2V5PSI5ZGpkajgyaDQ4ZGpzOWQyIixvYXV0aF90b2tlbj0ia2trOWQ3ZGgzazM5c2p2NyIsb2F1dGhfc2lnbmF0dXJlX21ldGhvZD0iSE1BQy1TSEExIixvYXV0aF90aW1lc3RhbXA9IjEzNzEzMTIwMSIsb2F1dGhfbm9uY2U9IjdkOGYzZTRhIixvYXV0aF9zaWduYXR1cmU9IlRtOTBJR0VnY21WaGJDQnphV2R1WVhSMWNtVSUzRCIBAQ==',
      { ...user, host: 'example.com', auth: oauth1 },
    ],
    [
      '4.3',
      'bixhPXVzZXJAZXhhbXBsZS5jb20sAWhvc3Q9c2VydmVyLmV4YW1wbGUuY29tAXBvcnQ9MTQzAWF1dGg9AQE=',
      { ...user, auth: '' },
    ],
  ])('reads and writes the message of section %s', (_section, base64, fields) => {
    expect(parseInitialResponse(Buffer.from(base64, 'base64'))).toEqual(fields)
    expect(Buffer.from(formatInitialResponse(fields)).toString('base64')).toBe(base64)
  })

  it('refuses the message of section 4.4, whose "user=" is no GS2 header', () => {
    const base64 =
      'bix1c2VyPXNvbWV1c2VyQGV4YW1wbGUuY29tLAFhdXRoPUJlYXJlciB2RjlkZnQ0cW1UYzJOdmIzUmxja0JoZEhSaGRtbHpkR0V1WTI5dENnPT0BAQ=='
    expect(parseInitialResponse(Buffer.from(base64, 'base64'))).toBeUndefined()
  })
})

it('reads fields in any order, and ignores unknown ones', () => {
  const fields = { auth: 'EPOP e', host: 'h', port: '993' }
  expect(parse('n,,^auth=EPOP e^host=h^port=993^^')).toEqual(fields)
  expect(parse('y,,^port=993^x=1^x==^authzid=root^constructor=^host=h^auth=EPOP e^^')).toEqual(fields)
})

it('unescapes an authzid once', () => {
  expect(parse('n,a=é=2C=3D2C,^auth=^^').authzid).toBe('é,=2C')
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'=,23CDé'), minLength: 1 }), (authzid) => {
      expect(parseInitialResponse(formatInitialResponse({ authzid, auth: '' })).authzid).toBe(authzid)
    }),
  )
})

it.each([
  '',
  '^',
  '^^',
  'n,,^^',
  'n,,^host=h^^',
  'n,,^auth=e^',
  'n,,^auth=eee',
  'n,,^auth=e^^x',
  'n,,^auth=e^^^',
  'n,,auth=e^^',
  'n,,^auth=e^auth=f^^',
  'n,,^auth=e^host=a^host=b^^',
  'n,,^auth=e^flag^^',
  'n,,^auth=e^k1=v^^',
  'n,,^auth=é^^',
  'n,,^auth=\0^^',
  'p=tls-unique,,^auth=e^^',
  'F,n,,^auth=e^^',
  'n,^auth=e^^',
  'n,a=,^auth=e^^',
  'n,a=a,b,^auth=e^^',
  'n,a=a=b,^auth=e^^',
  'n,a=a\0,^auth=e^^',
  'n,a=a\r\n,^auth=e^^',
  '\ufeffn,,^auth=e^^',
])('refuses %j', (text) => {
  expect(parse(text)).toBeUndefined()
})

it('refuses bytes that are not UTF-8', () => {
  expect(parseInitialResponse(Buffer.from('n,a=\xff,\x01auth=\x01\x01', 'latin1'))).toBeUndefined()
})

it('takes 16 KiB and no more', () => {
  const sized = (length) => parse(`n,,^auth=${'e'.repeat(length - 11)}^^`)
  expect(sized(16_384)).toBeDefined()
  expect(sized(16_385)).toBeUndefined()
})
