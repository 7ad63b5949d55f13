import { type Verifier } from '@epop/core';
import { type RelayOptions, type RelayPolicy } from './options.ts';
export declare function createRelayVerifier(options: RelayOptions, policy: RelayPolicy): Verifier;
