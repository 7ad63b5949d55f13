// docs/api.md: a row for each export and each method, with the first sentence of its doc comment.
import ts from 'typescript'

const INTRODUCTION = `# API reference

Every export, by entry point. Your editor shows the whole comment of each, with its defaults and an example.
A \`?\` marks what is optional. \`pnpm api --update\` writes this page from those comments.`

const code = (text: string): string => `\`${text.replace(/\$\d+\b/g, '').replace(/\s+/g, ' ')}\``
const row = (...cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
const byName = (a: ts.Symbol, b: ts.Symbol): number => a.name.localeCompare(b.name, 'en')
const isOptional = (member: ts.Symbol): boolean => (member.flags & ts.SymbolFlags.Optional) !== 0

/** `entries` has each entry point's module by the name that a user imports. The first is the one that others re-export. */
export function referenceOf(checker: ts.TypeChecker, entries: Map<string, ts.Symbol>): string {
  const listedIn = new Map<ts.Symbol, string>()

  function summaryOf(symbol: ts.Symbol): string {
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ')
    // A full stop inside code does not end a sentence.
    return /^(?:`[^`]*`|[^`])*?\.(?= [A-Z`]|$)/.exec(comment)?.[0] ?? comment
  }

  /** The last overload is the widest. */
  function callOf(name: string, symbol: ts.Symbol): string {
    const call = symbol.declarations?.findLast(ts.isFunctionLike)
    if (!call) return code(name)
    const parameters = call.parameters.map(({ name, dotDotDotToken, questionToken }) => {
      const label = ts.isIdentifier(name) ? name.text : 'options'
      return `${dotDotDotToken ? '...' : ''}${label}${questionToken ? '?' : ''}`
    })
    const result = call.type?.getText() ?? ''
    const isShort = /^[\w<>|[\] ]{1,50}$/.test(result) && result !== 'void'
    return code(`${name}(${parameters.join(', ')})${isShort ? `: ${result}` : ''}`)
  }

  function typeRows(name: string, symbol: ts.Symbol): string[] {
    const [node] = symbol.declarations ?? []
    if (node && ts.isTypeAliasDeclaration(node)) {
      const meaning = node.type.getText()
      const isShort = meaning.length <= 70 && !/typeof|\/\*/.test(meaning)
      return [row(code(name), [summaryOf(symbol), isShort && code(meaning)].filter(Boolean).join(' '))]
    }
    const isMethod = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Method) !== 0
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties()
    const methods = members.filter(isMethod)
    const names = members
      .filter((each) => !isMethod(each))
      .map((each) => each.name + (isOptional(each) ? '?' : ''))
    const shape = names.length > 0 && code(`{ ${names.join(', ')} }`)
    const about = [summaryOf(symbol), shape].filter(Boolean).join(' ')
    return [
      ...(about || methods.length === 0 ? [row(code(name), about)] : []),
      ...methods.map((method) => row(callOf(`${name}.${method.name}`, method), summaryOf(method))),
    ]
  }

  function sectionOf(specifier: string, module: ts.Symbol): string {
    const values: string[] = []
    const types: string[] = []
    const borrowed = new Map<string, string[]>()
    for (const exported of checker.getExportsOfModule(module).sort(byName)) {
      const { name, flags } = exported
      const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      const file = symbol.declarations?.[0]?.getSourceFile().fileName ?? ''
      const home = /.*node_modules\/([^/]+)/.exec(file)?.[1] ?? listedIn.get(symbol)
      if (home) borrowed.set(home, [...(borrowed.get(home) ?? []), code(name)])
      else if (symbol.flags & ts.SymbolFlags.Value) values.push(row(callOf(name, symbol), summaryOf(symbol)))
      else types.push(...typeRows(name, symbol))
      if (!home) listedIn.set(symbol, specifier)
    }
    const table = (title: string, rows: string[]) =>
      rows.length > 0 ? [[row(title, 'What it is'), '|---|---|', ...rows].join('\n')] : []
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
