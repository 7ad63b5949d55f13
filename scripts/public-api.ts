// `pnpm api` compares the built packages' public declarations with each api.txt and with docs/api.md.
// `--update` rewrites those files.
import { join } from 'node:path'
import ts from 'typescript'
import { keepCurrent } from './packaging/generated.ts'
import { referenceOf } from './packaging/reference.ts'
import { bundle, packages } from './packaging/workspace.ts'

interface Entry {
  specifier: string
  file: string
}

const printer = ts.createPrinter({ removeComments: true })

function moduleIn(file: string, program: ts.Program): { source: ts.SourceFile; module: ts.Symbol } {
  const source = program.getSourceFile(file)
  const module = source && program.getTypeChecker().getSymbolAtLocation(source)
  if (!source || !module) throw new Error(`${file} is missing: run pnpm build`)
  return { source, module }
}

/** The names that each entry exports, then every declaration of this package that they lead to. */
function describe(folder: string, entries: Entry[], program: ts.Program): string {
  const checker = program.getTypeChecker()
  const reached = new Set<ts.Node>()

  function reach(symbol: ts.Symbol | undefined): void {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    for (const declaration of target?.declarations ?? []) {
      const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
      const { fileName } = node.getSourceFile()
      // The store contract is in core, but is public only through the packages that export it.
      const isOwn = fileName.includes(`${folder}/dist/`) || fileName.includes('core/dist/internal/contract')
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
    const { source, module } = moduleIn(file, program)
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

const described = packages
  .map(({ folder, entries }) => ({
    folder,
    entries: entries
      .filter(({ isPublic }) => isPublic)
      .map(({ specifier, source, output }) => ({
        specifier,
        source,
        file: join(folder, `dist/${output}.d.ts`),
      })),
  }))
  .filter(({ entries }) => entries.length > 0)
const files = described.flatMap(({ entries }) => entries.map(({ file }) => file))
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })

for (const { folder, entries } of described) {
  keepCurrent(join(folder, 'api.txt'), describe(folder, entries, program), 'Run pnpm api --update.')
}

const built = new Map(described.flatMap(({ entries }) => entries.map(({ source, file }) => [source, file])))
const modules = new Map(
  bundle.entries.map(({ specifier, source }) => [
    specifier,
    moduleIn(built.get(source) ?? source, program).module,
  ]),
)
keepCurrent('docs/api.md', referenceOf(program.getTypeChecker(), modules), 'Run pnpm api --update.')
