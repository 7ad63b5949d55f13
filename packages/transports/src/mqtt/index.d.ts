export type { SignerOptions, WithCredentials } from '../shared/signer.ts';
export { type AedesHooks, type AedesHooksOptions, aedesHooks, type ConnectContext } from './broker.ts';
export { type ConnectOptions, connectSigned } from './connect.ts';
export { type PublisherOptions, signedPublisher } from './publisher.ts';
export { type PublishContext, type PublishVerifierOptions, publishVerifier } from './subscriber.ts';
export type { Topics } from './topics.ts';
