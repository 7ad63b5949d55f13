// docs/api.md: a row for each export and each method, with the opening of its doc comment.
import ts from 'typescript'

const INTRODUCTION = `# API reference

Every export, by entry point. Your editor shows the whole comment of each, with its defaults and an example.
A \`?\` marks what is optional. \`pnpm api --update\` writes this page from those comments.
The [\`epop\` command](cli.md) and [the gateway](gateway.md) have no exports.`

// A full stop inside code ends no sentence, and a sentence of a few words takes the next one along.
const OPENING = /^(?:`[^`]*`|[^`])*?(?<=.{24})\.(?= [A-Z`]|$)/
const { Alias, Method, Optional, Value } = ts.SymbolFlags

// The bundler numbers names that clash.
const plain = (text: string): string => text.replace(/\$\d+\b/g, '').replace(/\s+/g, ' ')
const code = (text: string): string => `\`${plain(text)}\``
const row = (name: string, ...about: (string | false)[]): string =>
  `| ${[name, about.filter(Boolean).join(' ')].map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
const table = (title: string, rows: string[]): string[] =>
  rows.length > 0 ? [[row(title, 'What it is'), '|---|---|', ...rows].join('\n')] : []
const libraryOf = (symbol: ts.Symbol): string | undefined =>
  /.*node_modules\/([^/]+)/.exec(symbol.declarations?.[0]?.getSourceFile().fileName ?? '')?.[1]

/** A function by the last of its overloads that have the most parameters. Anything else by its name. */
function callOf(name: string, symbol: ts.Symbol): string {
  const overloads = symbol.declarations?.filter((each) => ts.isFunctionLike(each)) ?? []
  const counts = overloads.map(({ parameters }) => parameters.length)
  const call = overloads[counts.lastIndexOf(Math.max(...counts))]
  if (!call) return code(name)
  const parameters = call.parameters.map(({ name, dotDotDotToken, questionToken }, index) => {
    const label = ts.isIdentifier(name) ? name.text : '{ … }'
    const isOptional = questionToken || index >= Math.min(...counts)
    return `${dotDotDotToken ? '...' : ''}${label}${isOptional ? '?' : ''}`
  })
  const result = plain(call.type?.getText() ?? 'void')
  const isShort = /^[\w<>|[\] ]{1,50}$/.test(result) && result !== 'void'
  return code(`${name}(${parameters.join(', ')})${isShort ? `: ${result}` : ''}`)
}

/** `entries` holds each entry point's module, by the name that a user imports. */
export function referenceOf(checker: ts.TypeChecker, entries: Map<string, ts.Symbol>): string {
  const listedIn = new Map<ts.Symbol, string>()

  function summaryOf(symbol: ts.Symbol): string {
    const comment = plain(ts.displayPartsToString(symbol.getDocumentationComment(checker)))
    return OPENING.exec(comment)?.[0] ?? comment
  }
  const isExplainedMethod = (member: ts.Symbol): boolean =>
    (member.flags & Method) !== 0 && !libraryOf(member) && summaryOf(member) !== ''
  const callRow = (name: string, symbol: ts.Symbol): string => row(callOf(name, symbol), summaryOf(symbol))
  const methodRows = (owner: string, type: ts.Type): string[] =>
    type
      .getProperties()
      .filter(isExplainedMethod)
      .map((method) => callRow(`${owner}.${method.name}`, method))

  function typeRows(name: string, symbol: ts.Symbol): string[] {
    const type = checker.getDeclaredTypeOfSymbol(symbol)
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration)
    if (alias) {
      const isNames = type.isUnion() && type.types.every((each) => each.isStringLiteral())
      const text = isNames
        ? type.types.map((each) => checker.typeToString(each)).join(' | ')
        : plain(alias.type.getText())
      return [
        row(
          code(name),
          summaryOf(symbol),
          text.length <= (isNames ? 140 : 70) && !text.includes('/*') && code(text),
        ),
      ]
    }
    const members = type
      .getProperties()
      .filter((member) => !libraryOf(member) && !isExplainedMethod(member))
      .map(({ name, flags }) => `${name}${flags & Optional ? '?' : ''}${flags & Method ? '()' : ''}`)
    const shape = members.length > 0 && code(`{ ${members.join(', ')} }`)
    return [row(code(name), summaryOf(symbol), shape), ...methodRows(name, type)]
  }

  function sectionOf(specifier: string, module: ts.Symbol): string {
    const values: string[] = []
    const types: string[] = []
    const borrowed = new Map<string, string[]>()
    const exports = checker.getExportsOfModule(module).sort((a, b) => a.name.localeCompare(b.name, 'en'))
    for (const exported of exports) {
      const { name } = exported
      const symbol = exported.flags & Alias ? checker.getAliasedSymbol(exported) : exported
      const home = libraryOf(symbol) ?? listedIn.get(symbol)
      if (home) borrowed.set(home, [...(borrowed.get(home) ?? []), code(name)])
      else if (!(symbol.flags & Value)) types.push(...typeRows(name, symbol))
      else values.push(callRow(name, symbol), ...methodRows(name, checker.getTypeOfSymbol(symbol)))
      if (!home) listedIn.set(symbol, specifier)
    }
    return [
      `## ${specifier}`,
      ...table('Export', values),
      ...table('Type', types),
      ...[...borrowed].map(([home, names]) => `It also exports ${names.join(', ')} from ${code(home)}.`),
    ].join('\n\n')
  }

  const contents = [...entries.keys()].map((name) => `[${name}](#${name.replaceAll('/', '')})`).join(' · ')
  const sections = [...entries].map(([specifier, module]) => sectionOf(specifier, module))
  return `${[INTRODUCTION, contents, ...sections].join('\n\n')}\n`
}
