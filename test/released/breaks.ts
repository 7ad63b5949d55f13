// Holds a released api.txt against today's source.
import ts from 'typescript'
import { createComparer, symbolOf } from './compare.ts'

const AUGMENTATION = /^declare (global|module ".*") \{\n[\s\S]*?^\}$/gm

/** An api.txt as a module that exports all it declares. A change to another module's types stays out. */
export const asModule = (api: string): string =>
  api.replace(AUGMENTATION, '').replace(/^(declare|interface|type) /gm, 'export $1 ')

/** The names that an api.txt lists for each entry point. */
const entriesIn = (api: string): [string, string[]][] =>
  [...api.matchAll(/^\/\/ (\S+) exports:\n((?:\/\/ {3}.*\n)*)/gm)].map(([, specifier = '', list = '']) => [
    specifier,
    list.match(/\w+/g) ?? [],
  ])

export interface Release {
  /** The text of the api.txt. */
  api: string
  /** The file in the program that holds it as a module. */
  file: string
}

/** Every way in which the program's entry points break a user of the release. */
export function breaksOf(
  program: ts.Program,
  releases: Release[],
  sourceOf: (specifier: string) => string | undefined,
): string[] {
  const checker = program.getTypeChecker()
  const { compare, flowsOf } = createComparer(checker)
  function exported(file: string | undefined, name: string): ts.Symbol | undefined {
    const source = file ? program.getSourceFile(file) : undefined
    const module = source && checker.getSymbolAtLocation(source)
    const symbol = module && checker.tryGetMemberInModuleExports(name, module)
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  }

  const pairs = releases.flatMap(({ api, file }) =>
    entriesIn(api).flatMap(([specifier, names]) =>
      names.map((name) => {
        const old = exported(file, name)
        if (!old) throw new Error(`${file} does not declare ${name}`)
        return { label: `${specifier}: ${name}`, old, now: exported(sourceOf(specifier), name) }
      }),
    ),
  )
  // Values come first: they show which way each type flows.
  const ofValues = pairs.flatMap(({ label, old, now }) => {
    if (!(old.flags & ts.SymbolFlags.Value)) return []
    if (!now || !(now.flags & ts.SymbolFlags.Value)) return [`${label}: is gone`]
    return compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), 'out').map(
      (text) => label + text,
    )
  })
  const ofTypes = pairs.flatMap(({ label, old, now }) => {
    if (!(old.flags & ts.SymbolFlags.Type)) return []
    if (!now || !(now.flags & ts.SymbolFlags.Type)) return [`${label}: is gone`]
    const [before, after] = [checker.getDeclaredTypeOfSymbol(old), checker.getDeclaredTypeOfSymbol(now)]
    if (before.isClassOrInterface() && after.isUnion()) return [`${label}: can no longer be extended`]
    const flows = (symbolOf(before) && flowsOf.get(symbolOf(before))) || ['out' as const]
    return [...flows].flatMap((flow) => compare(before, after, flow)).map((text) => label + text)
  })

  const printer = ts.createPrinter({ removeComments: true })
  const ofAugmentations = releases.flatMap(({ api }) => {
    const specifier = entriesIn(api)[0]?.[0] ?? ''
    const source = program.getSourceFile(sourceOf(specifier) ?? '')
    const blocks = source?.statements.filter(ts.isModuleDeclaration) ?? []
    const today = blocks.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    return (api.match(AUGMENTATION) ?? [])
      .flatMap((block) => block.split('\n'))
      .filter((line) => !today.join('\n').replaceAll("'", '"').includes(line))
      .map((line) => `${specifier}: ${line.trim()} is gone`)
  })
  return [...new Set([...ofValues, ...ofTypes, ...ofAugmentations])]
}
