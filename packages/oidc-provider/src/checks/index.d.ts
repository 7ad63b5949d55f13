export { createIssuerChecks, type EnvelopeRequest, type FindToken, type IssuerChecks, type Verdict, } from './issuer-checks.ts';
export type { IssuerCheckOptions, Posture } from './policy.ts';
export type { Rejection } from './rejection.ts';
