import type { Reply } from '../model/result.ts';
import type { HttpPolicy } from './policy.ts';
import type { HttpRequest } from './request.ts';
import type { RuleRequirements } from './response.ts';
export declare const METADATA_PATH = "/.well-known/oauth-protected-resource";
/** Registers a rule's `resource`, so that it gets its own metadata document. */
export declare function addResource(resource: string, rule: RuleRequirements, { resources }: HttpPolicy): void;
/**
 * The `resource_metadata` URL for a challenge. If a proxy strips a prefix, only a URL under that prefix is
 * sure to reach us.
 */
export declare function metadataUrlOf(request: HttpRequest, resource: string | undefined, policy: HttpPolicy): string | undefined;
/** The response to a request for a metadata document, or `undefined` for any other request. */
export declare function metadataReply(request: HttpRequest, policy: HttpPolicy): Reply | undefined;
