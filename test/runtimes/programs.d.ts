export const PROGRAMS: Record<'Node 20' | 'Node 22' | 'Node 24' | 'Node 26' | 'Bun' | 'Deno', string[]>
export const QUIET: NodeJS.ProcessEnv
