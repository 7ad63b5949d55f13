// `pnpm api` compares each built package's public declarations with its api.txt; `--update` rewrites that file.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

interface Entry {
  specifier: string
  file: string
}

const NOT_PUBLIC = /^\.\/(package\.json$|internal\/)/
const printer = ts.createPrinter({ removeComments: true })

function entriesOf(folder: string): Entry[] {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return Object.entries<string>(exports)
    .filter(([path]) => !NOT_PUBLIC.test(path))
    .map(([path, file]) => ({
      specifier: name + path.slice(1),
      file: join(folder, file.replace(/\.js$/, '.d.ts')),
    }))
}

/** The names that each entry exports, then every declaration of this package that they lead to. */
function describe(folder: string, entries: Entry[], program: ts.Program): string {
  const checker = program.getTypeChecker()
  const reached = new Set<ts.Node>()

  function reach(symbol: ts.Symbol | undefined): void {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    for (const declaration of target?.declarations ?? []) {
      const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
      const isOwn = node.getSourceFile().fileName.includes(`${folder}/dist/`)
      if (isOwn && node.parent && ts.isSourceFile(node.parent)) add(node)
    }
  }
  function add(node: ts.Node): void {
    if (reached.has(node)) return
    reached.add(node)
    const visit = (child: ts.Node): void => {
      if (ts.isIdentifier(child)) reach(checker.getSymbolAtLocation(child))
      ts.forEachChild(child, visit)
    }
    visit(node)
  }

  const lists = entries.map(({ specifier, file }) => {
    const source = program.getSourceFile(file)
    const module = source && checker.getSymbolAtLocation(source)
    if (!source || !module) throw new Error(`${file} is missing: run pnpm build`)
    const exported = checker.getExportsOfModule(module)
    exported.forEach(reach)
    source.statements.filter(ts.isModuleDeclaration).forEach(add)
    return `// ${specifier} exports:\n${exported
      .map(({ name }) => `//   ${name}\n`)
      .sort()
      .join('')}`
  })
  const declarations = [...reached].map((node) =>
    // The bundler numbers names that clash, which is no part of the API.
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\$\d+\b/g, ''),
  )
  return `${[...lists, ...declarations.sort()].join('\n')}\n`
}

const packages = readdirSync('packages')
  .map((name) => ({ folder: `packages/${name}`, entries: entriesOf(`packages/${name}`) }))
  .filter(({ entries }) => entries.length > 0)
const files = packages.flatMap(({ entries }) => entries.map(({ file }) => file))
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })

for (const { folder, entries } of packages) {
  const snapshot = join(folder, 'api.txt')
  const current = describe(folder, entries, program)
  if (process.argv.includes('--update')) writeFileSync(snapshot, current)
  else if (!existsSync(snapshot) || readFileSync(snapshot, 'utf8') !== current) {
    console.error(
      `${snapshot} is out of date. Run pnpm api --update, and check in the diff that no program breaks.`,
    )
    process.exitCode = 1
  }
}
