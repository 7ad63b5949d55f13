/** The actions of c4m-00 Table 1 and the one that c4m-02 adds, in the order of their numbers. */
export declare const ACTIONS: readonly ['CLIENT_SETUP', 'SERVER_SETUP', 'ANNOUNCE', 'SUBSCRIBE_NAMESPACE', 'SUBSCRIBE', 'SUBSCRIBE_UPDATE', 'PUBLISH', 'FETCH', 'TRACK_STATUS', 'SUBSCRIBE_TRACKS'];
/** An action's original name in the c4m drafts. */
export type BaseAction = (typeof ACTIONS)[number];
declare const ALIASES: {
    readonly SETUP: 'CLIENT_SETUP';
    readonly PUBLISH_NAMESPACE: 'ANNOUNCE';
    readonly PUB_NS: 'ANNOUNCE';
    readonly SUB_NS: 'SUBSCRIBE_NAMESPACE';
    readonly REQUEST_UPDATE: 'SUBSCRIBE_UPDATE';
    readonly REQ_UPDATE: 'SUBSCRIBE_UPDATE';
    readonly TRK_STATUS: 'TRACK_STATUS';
};
/** A control message that needs authorization, by any name that the drafts give it. */
export type Action = BaseAction | keyof typeof ALIASES;
export declare function readAction(name: unknown): BaseAction | undefined;
export declare function isSetup(action: BaseAction): boolean;
/** Whether the action's message has a namespace or a namespace prefix, but no track. */
export declare function isNamespaceAction(action: BaseAction): boolean;
/** draft-ietf-moq-c4m-00, -01 or -02. */
export type Revision = 0 | 1 | 2;
/**
 * Returns `undefined` if the revision lacks the action, so that no older token grants it. c4m-02 has only one
 * SETUP.
 */
export declare function actionNumber(action: BaseAction, revision: Revision): number | undefined;
/** Returns the name of the action in a proof (c4m-00 Table 2). */
export declare function proofNameOf(action: BaseAction): string;
export {};
