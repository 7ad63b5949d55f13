// Whether code that was written against one type still compiles against another. Assignability cannot say: it
// overlooks an option that is gone, and objects to a new refusal reason.
import ts from 'typescript'

/** Who makes a value of the type: `in` is the user, as with options; `out` is we, as with results. */
export type Flow = 'in' | 'out'
const opposite = (flow: Flow): Flow => (flow === 'in' ? 'out' : 'in')

/** Users hand these back to us but never make one, so they may gain members. */
const MADE_BY_US = ['Verifier', 'Session']

const { TypeFlags, SymbolFlags } = ts
export const symbolOf = (type: ts.Type): ts.Symbol | undefined => type.aliasSymbol ?? type.getSymbol()
const isOptional = (member: ts.Symbol): boolean => (member.flags & SymbolFlags.Optional) !== 0
const casesOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type])
const isObject = (type: ts.Type): boolean =>
  type.isIntersection() ? type.types.some(isObject) : (type.flags & TypeFlags.Object) !== 0
const isFromLibrary = (type: ts.Type): boolean =>
  type.getSymbol()?.declarations?.some((node) => node.getSourceFile().fileName.includes('/node_modules/')) ===
    true && !((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)
const under = (path: string, breaks: string[]): string[] => breaks.map((text) => path + text)

export function createComparer(checker: ts.TypeChecker) {
  /** The ways in which each released type was seen to flow. */
  const flowsOf = new Map<ts.Symbol | undefined, Set<Flow>>()
  const known = {
    in: new Map<ts.Type, Map<ts.Type, string[]>>(),
    out: new Map<ts.Type, Map<ts.Type, string[]>>(),
  }
  const show = (type: ts.Type): string => checker.typeToString(type)

  /** Each way in which `now` breaks a user of `old`. */
  function compare(old: ts.Type, now: ts.Type, asked: Flow): string[] {
    const flow = MADE_BY_US.includes(symbolOf(old)?.name ?? '') ? 'out' : asked
    flowsOf.set(symbolOf(old), (flowsOf.get(symbolOf(old)) ?? new Set<Flow>()).add(flow))
    const results = known[flow].get(old) ?? new Map<ts.Type, string[]>()
    known[flow].set(old, results)
    // The empty list ends the circle in a type that holds itself.
    if (!results.has(now)) results.set(now, []).set(now, old === now ? [] : compareOnce(old, now, flow))
    return results.get(now) ?? []
  }

  function compareOnce(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const changed = [`: ${show(old)} became ${show(now)}`]
    const fits = (): boolean =>
      checker.isTypeAssignableTo(...(flow === 'in' ? ([old, now] as const) : ([now, old] as const)))
    if ((old.flags | now.flags) & (TypeFlags.Any | TypeFlags.Unknown)) return fits() ? [] : changed
    if (old.isUnion() || now.isUnion()) return compareCases(old, now, flow)
    if (old.flags & now.flags & TypeFlags.UniqueESSymbol) return show(old) === show(now) ? [] : changed
    if (old.isTypeParameter() && now.isTypeParameter()) {
      const limitOf = (type: ts.Type) => checker.getBaseConstraintOfType(type) ?? checker.getUnknownType()
      return compare(limitOf(old), limitOf(now), 'in')
    }
    if (!isObject(old) || !isObject(now)) return fits() || show(old) === show(now) ? [] : changed
    if (checker.isTupleType(old)) return fits() ? [] : changed
    if (!isFromLibrary(old) && !isFromLibrary(now))
      return [...compareMembers(old, now, flow), ...compareSignatures(old, now, flow)]

    // A library's type counts as a whole, but for what it holds: Promise<Result>, Auth[].
    const [from, to] = (flow === 'in' ? [old, now] : [now, old]).map((type) => type.getSymbol()?.name)
    if (from !== to && `Readonly${from}` !== to) return fits() ? [] : changed
    const held = (type: ts.Type) => (type as ts.TypeReference).typeArguments ?? []
    return held(old).flatMap((type, index) => compare(type, held(now)[index] ?? type, flow))
  }

  function compareCases(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const best = (tries: string[][]): string[] => tries.sort((a, b) => a.length - b.length)[0] ?? []
    const lost = casesOf(old)
      // We may stop giving `undefined`, but not a case that a program names.
      .filter((each) => flow === 'in' || !(each.flags & (TypeFlags.Undefined | TypeFlags.Null)))
      .flatMap((each) => {
        const alike = casesOf(now).filter((other) => isObject(other) === isObject(each))
        const breaks = best(alike.map((other) => compare(each, other, flow)))
        if (alike.length > 0 && breaks.length === 0) return []
        return isObject(each) && alike.length > 0 ? breaks : [`: ${show(each)} is no longer a case`]
      })
    if (flow === 'in' || lost.length > 0) return lost
    // A list of names, or of objects that are told apart by `type`, is open: there may be a new reason or event.
    const isNamed = (type: ts.Type): boolean => type.isStringLiteral() || !!type.getProperty('type')
    const isOpen = casesOf(old).filter(isNamed).length > 1
    return casesOf(now)
      .filter((each) => !(isOpen && isNamed(each)))
      .filter((each) => casesOf(old).every((other) => compare(other, each, flow).length > 0))
      .map((each) => `: may now be ${show(each)}`)
  }

  function compareMembers(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const membersOf = (type: ts.Type) =>
      type.getProperties().filter(({ name }) => !/^#|^prototype$/.test(name))
    const kept = membersOf(old).flatMap((member) => {
      const next = now.getProperty(member.name)
      if (!next) return [`.${member.name}: is gone`]
      if (flow === 'in' && isOptional(member) && !isOptional(next))
        return [`.${member.name}: is now required`]
      return under(
        `.${member.name}`,
        compare(checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(next), flow),
      )
    })
    const demanded = membersOf(now)
      .filter((member) => flow === 'in' && !isOptional(member) && !old.getProperty(member.name))
      .map(({ name }) => `.${name}: is new and required`)
    const indexed = checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const next = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType)
      return under(`[${show(keyType)}]`, next ? compare(type, next.type, flow) : [': is gone'])
    })
    return [...kept, ...demanded, ...indexed]
  }

  function compareSignatures(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    return [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(old, kind).flatMap((signature) => {
        const tries = checker.getSignaturesOfType(now, kind).map((next) => compareCall(signature, next, flow))
        return tries.sort((a, b) => a.length - b.length)[0] ?? [': can no longer be called']
      }),
    )
  }

  function compareCall(old: ts.Signature, now: ts.Signature, flow: Flow): string[] {
    const mayBeLeftOut = ({ valueDeclaration: node }: ts.Symbol): boolean =>
      !!node && ts.isParameter(node) && (!!node.dotDotDotToken || checker.isOptionalParameter(node))
    const typeOf = (parameter: ts.Symbol): ts.Type => {
      const type = checker.getTypeOfSymbol(parameter)
      return mayBeLeftOut(parameter) ? checker.getNullableType(type, TypeFlags.Undefined) : type
    }
    const kept = old.parameters.flatMap((parameter, index) => {
      const next = now.parameters[index]
      const breaks = next ? compare(typeOf(parameter), typeOf(next), opposite(flow)) : [': is gone']
      return under(`(${parameter.name})`, breaks)
    })
    // A user's callback may ignore an argument, but a user's call cannot grow one.
    const demanded = now.parameters
      .filter((each, index) => {
        const before = old.parameters[index]
        return flow === 'out' && !mayBeLeftOut(each) && (!before || mayBeLeftOut(before))
      })
      .map(({ name }) => `(${name}): is now required`)
    const isVoid = old.getReturnType().flags & TypeFlags.Void && flow === 'out'
    return [
      ...kept,
      ...demanded,
      ...(isVoid ? [] : under('()', compare(old.getReturnType(), now.getReturnType(), flow))),
    ]
  }

  return { compare, flowsOf }
}
