import { credentials, InterceptingCall, type Interceptor, Metadata } from '@grpc/grpc-js'
import { envelopeSigner, type SignerOptions, type WithCredentials } from '../shared/signer.ts'
import { cleartextWarner } from './cleartext.ts'
import { contextOf } from './context.ts'

/**
 * Makes a client interceptor that sends a fresh envelope with each call, unary or streaming.
 *
 * @example
 * const greeter = new Greeter(address, tls, { interceptors: [clientInterceptor({ credentials })] })
 */
export function clientInterceptor(options: SignerOptions | WithCredentials<SignerOptions>): Interceptor {
  const sign = envelopeSigner(options, [])
  const warnIfCleartext = cleartextWarner()

  async function metadataFor(path: string): Promise<Metadata> {
    const metadata = new Metadata()
    metadata.set('authorization', `EPOP ${await sign(contextOf(path))}`)
    return metadata
  }

  return (call, nextCall) => {
    // grpc-js generates call credentials for each attempt, once a connection is ready. An envelope set as
    // metadata here would be a replay on a retry, and too old after a long wait.
    const signing = credentials.createFromMetadataGenerator((_target, done) => {
      metadataFor(call.method_definition.path).then(
        (metadata) => done(null, metadata),
        (error) => done(error instanceof Error ? error : new Error('epop: could not sign the call')),
      )
    })
    const signed = nextCall({ ...call, credentials: call.credentials?.compose(signing) ?? signing })
    const checkConnection = <Value>(value: Value, next: (value: Value) => void): void => {
      warnIfCleartext(signed)
      next(value)
    }
    // A refused call has only a status, and a stream may not have one for a long time.
    const listener = { onReceiveMetadata: checkConnection, onReceiveStatus: checkConnection }
    return new InterceptingCall(signed, { start: (metadata, _listener, next) => next(metadata, listener) })
  }
}
