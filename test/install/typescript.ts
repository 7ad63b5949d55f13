// Compiles a project's samples as its own `tsc` would, with library checks on for our declarations.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import ts from 'typescript'

/** The setups that people have. None has the DOM lib unless it says so. */
export const SETUPS = {
  'commonjs + node': { module: 'commonjs', moduleResolution: 'node', esModuleInterop: true },
  node16: { module: 'node16' },
  nodenext: { module: 'nodenext' },
  'bundler + DOM': { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'] },
}

const isOurs = ({ fileName }) => /node_modules\/@?epop\//.test(fileName)
const parsed = new Map()

/** Fails on an error in `files` or in our declarations. Writes the JavaScript beside the files. */
export function compile(project, files, setup) {
  const settings = { strict: true, target: 'es2022', lib: ['es2022'], types: ['node'], ...setup }
  const { options } = ts.convertCompilerOptionsFromJson(settings, project.folder)
  const host = ts.createCompilerHost(options)
  host.getCurrentDirectory = () => project.folder
  const { getSourceFile } = host
  host.getSourceFile = (path, how) => {
    // A library is parsed and bound once for all the programs that read it in the same way.
    const key = `${path} ${how.impliedNodeFormat}`
    if (!path.includes('/node_modules/')) return getSourceFile(path, how)
    if (!parsed.has(key)) parsed.set(key, getSourceFile(path, how))
    return parsed.get(key)
  }

  const paths = files.map((file) => join(project.folder, file))
  const program = ts.createProgram(paths, options, host)
  const checked = program.getSourceFiles().filter((file) => isOurs(file) || paths.includes(file.fileName))
  assert(checked.some(isOurs), `${files} found none of our declarations`)
  const errors = [
    ...program.getOptionsDiagnostics(),
    ...checked.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ]
  assert(errors.length === 0, `${JSON.stringify(setup)}\n${ts.formatDiagnostics(errors, host)}`)
  program.emit()
}
