export type { SignerOptions, WithCredentials } from '../shared/signer.ts';
export { chooseSaslMechanism, createSaslResponse, readSaslChallenge, type SaslChallenge, type SaslClientOptions, } from './client.ts';
export { SASL_MECHANISMS } from './message.ts';
export { type SaslContext, type SaslResult, type SaslServerOptions, verifySasl } from './server.ts';
