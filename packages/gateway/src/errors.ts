/** A problem that stops the start, and that the operator can fix. Its message never quotes a secret. */
export class SetupError extends Error {}

/** Imports an optional peer dependency. Those who use only the middleware do not install these. */
export async function importPeer<Module>(importing: Promise<Module>, packages: string): Promise<Module> {
  try {
    return await importing
  } catch (error) {
    if (!/MODULE_NOT_FOUND$/.test(String((error as NodeJS.ErrnoException).code))) throw error
    throw new SetupError(`the gateway needs more packages; run: npm install ${packages}`)
  }
}

/** The packages that every gateway needs. They are named together, so that one install is enough. */
export const REQUIRED_PEERS = 'yaml@2 prom-client@15'
