export type Environment = Readonly<Record<string, string | undefined>>;
type Path = readonly (string | number)[];
export interface ConfigFile {
    value: unknown;
    /** Runs `parse`. If it reports a wrong option, the error gains that option's line, looked up below `path`. */
    at<T>(path: Path, parse: () => T | Promise<T>): Promise<T>;
}
export declare function readConfigFile(file: string, env: Environment): Promise<ConfigFile>;
export {};
