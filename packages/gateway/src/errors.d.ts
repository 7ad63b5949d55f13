/** A problem that stops the start, and that the operator can fix. Its message never quotes a secret. */
export declare class SetupError extends Error {
}
/** Imports an optional peer dependency. Those who use only the middleware do not install these. */
export declare function importPeer<Module>(importing: Promise<Module>, packages: string): Promise<Module>;
/** The packages that every gateway needs. They are named together, so that one install is enough. */
export declare const REQUIRED_PEERS = "yaml@2 prom-client@15";
