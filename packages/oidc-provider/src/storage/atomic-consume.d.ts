import type { SingleUseCredential } from '../checks/single-use.ts';
import { type Consumable } from '../internals.ts';
import type { Plugin } from '../options.ts';
/** Describes one of the provider's records to `useOnce`. */
export declare function asSingleUse(record: Consumable, kind: SingleUseCredential<unknown>['kind']): Omit<SingleUseCredential<unknown>, 'storeTokens'>;
export declare function makeConsumeAtomic({ provider, useOnce }: Plugin): void;
