import ts from "@typescript/typescript6";

// Assignability alone is too lax here. It lets an optional field vanish, and a method's argument narrow. So the two
// types are walked side by side, and the checker is asked only about their leaves.

/** Whether a user's program reads values of a type from Skive, or gives them to it. */
type Flow = "read" | "given";
const reversed = (flow: Flow): Flow => (flow === "read" ? "given" : "read");

const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };

/** The declaration files of one entry point. */
export interface EntryPoint {
  name: string;
  released: string;
  today: string;
}

/** Every way in which a program that compiled against the released types could fail to compile today. */
export function brokenTypes(entries: EntryPoint[]): string[] {
  const program = ts.createProgram(
    entries.flatMap(({ released, today }) => [released, today]),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const comparison = new Comparison(checker);
  const exportsOf = (path: string) => {
    const file = program.getSourceFile(path);
    if (!file) return new Map<string, ts.Symbol>();
    // A type that does not resolve is `any`, and would agree with everything.
    const [fault] = program.getSemanticDiagnostics(file);
    if (fault) throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    return new Map(symbols.map((symbol) => [symbol.name, symbol]));
  };
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const breaks: string[] = [];
  const types: { path: string; old: ts.Type; now: ts.Type }[] = [];
  for (const { name, released, today } of entries) {
    const current = exportsOf(today);
    for (const [key, symbol] of exportsOf(released)) {
      const path = `${name}: ${key}`;
      const [old, now] = [resolved(symbol), current.has(key) ? resolved(current.get(key)) : undefined];
      if (old.flags & ts.SymbolFlags.Value) {
        if (!(now?.flags & ts.SymbolFlags.Value) || isTypeOnly(current.get(key)))
          breaks.push(`${path} is gone`);
        else
          breaks.push(
            ...comparison.of(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), "read", path),
          );
      } else if (!(now?.flags & ts.SymbolFlags.Type)) breaks.push(`${path} is gone`);
      else
        types.push({
          path,
          old: checker.getDeclaredTypeOfSymbol(old),
          now: checker.getDeclaredTypeOfSymbol(now),
        });
    }
  }
  // A named type is held to the ways in which the values use it, or to both if none does.
  const flows = types.map(({ old }) => comparison.flowsOf(old));
  for (const [at, { path, old, now }] of types.entries())
    breaks.push(...flows[at].flatMap((flow) => comparison.of(old, now, flow, path)));
  return [...new Set(breaks)];
}

function isTypeOnly({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some((declaration) => ts.isTypeOnlyExportDeclaration(declaration));
}

class Comparison {
  readonly #known = { read: new Map<ts.Type, Map<ts.Type, string[]>>(), given: new Map() };

  constructor(private readonly checker: ts.TypeChecker) {}

  flowsOf(old: ts.Type): Flow[] {
    const both: Flow[] = ["read", "given"];
    const met = both.filter((flow) => this.#known[flow].has(old));
    return met.length > 0 ? met : both;
  }

  /** A pair of types is compared once, so a break is told by the first path that leads to it. */
  of(old: ts.Type, now: ts.Type, flow: Flow, path: string): string[] {
    const pairs = this.#known[flow].get(old) ?? new Map<ts.Type, string[]>();
    this.#known[flow].set(old, pairs);
    if (!pairs.has(now)) {
      // A type that contains itself agrees with itself until shown otherwise.
      pairs.set(now, []);
      pairs.set(now, this.#compare(this.#concrete(old), this.#concrete(now), flow, path));
    }
    return pairs.get(now);
  }

  #compare(old: ts.Type, now: ts.Type, flow: Flow, path: string): string[] {
    const { checker } = this;
    if (old === now) return [];
    if (flow === "given" && now.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [];
    if (flow === "read" && old.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Void)) return [];
    if (flow === "given" && now.flags & ts.TypeFlags.Void) return [];
    const changed = [`${path} was ${checker.typeToString(old)}, and is now ${checker.typeToString(now)}`];
    if (now.flags & ts.TypeFlags.Any) return changed;
    if (old.isUnion() || now.isUnion()) return this.#unions(old, now, flow, path) ?? changed;

    const [source, target] = flow === "read" ? [now, old] : [old, now];
    if (this.#isList(old) && this.#isList(now)) {
      if (source.getProperty("push") === undefined && target.getProperty("push")) return changed;
      return this.of(old.getNumberIndexType(), now.getNumberIndexType(), flow, `${path}[]`);
    }
    if (isForeign(old) && old.symbol === now.symbol) {
      const [before, after] = [old, now].map((type) => checker.getTypeArguments(type as ts.TypeReference));
      return before.flatMap((argument, at) => this.of(argument, after[at], flow, path));
    }
    if (isObject(old) && isObject(now) && !isForeign(old) && !isForeign(now))
      // A program gets its instances from today's constructor, so it cannot give one that is out of date.
      return this.#objects(old, now, old.isClass() ? "read" : flow, path);
    return checker.isTypeAssignableTo(source, target) ? [] : changed;
  }

  /** Every released member stays. What is read may gain members only of a kind that it had: a name, or a variant. */
  #unions(old: ts.Type, now: ts.Type, flow: Flow, path: string): string[] | undefined {
    const [before, after] = [old, now].map((type) => (type.isUnion() ? type.types : [type]));
    for (const member of before) {
      if (flow === "read" && member.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) continue;
      const alike = after.filter((other) => isObject(other) === isObject(member));
      const attempts = alike.map((other) => this.of(member, other, flow, path));
      if (attempts.some((breaks) => breaks.length === 0)) continue;
      return isObject(member) && attempts.length === 1 ? attempts[0] : undefined;
    }
    if (flow === "given") return [];
    const kindOf = (type: ts.Type) =>
      isObject(type) ? "object" : this.checker.getBaseTypeOfLiteralType(type);
    const kinds = before.map(kindOf);
    const variants = (members: ts.Type[]) => members.filter(isObject).length;
    const grewVariants = variants(before) === 1 && variants(after) > 1;
    return !grewVariants && after.every((member) => kinds.includes(kindOf(member))) ? [] : undefined;
  }

  #objects(old: ts.Type, now: ts.Type, flow: Flow, path: string): string[] {
    const { checker } = this;
    const [before, after] = [old, now].map(publicFields);
    const breaks: string[] = [];
    for (const [name, field] of before) {
      const current = after.get(name);
      if (!current) breaks.push(`${path}.${name} is gone`);
      else {
        const [was, is] = [field, current].map((symbol) => checker.getTypeOfSymbol(symbol));
        if (flow === "read" && isConstant(field, was) && is.flags === was.flags) continue;
        breaks.push(...this.of(was, is, flow, `${path}.${name}`));
      }
    }
    for (const [name, field] of flow === "given" ? after : [])
      if (!before.has(name) && !(field.flags & ts.SymbolFlags.Optional))
        breaks.push(`${path}.${name} is now needed`);
    for (const { keyType, type } of checker.getIndexInfosOfType(old)) {
      const current = checker.getIndexInfosOfType(now).find((index) => index.keyType === keyType);
      breaks.push(...(current ? this.of(type, current.type, flow, `${path}[]`) : [`${path}[] is gone`]));
    }
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct])
      for (const signature of checker.getSignaturesOfType(old, kind)) {
        const attempts = checker
          .getSignaturesOfType(now, kind)
          .map((other) => this.#calls(signature, other, flow, path));
        if (!attempts.some((found) => found.length === 0))
          breaks.push(...(attempts[0] ?? [`${path}() is gone`]));
      }
    return breaks;
  }

  #calls(old: ts.Signature, now: ts.Signature, flow: Flow, path: string): string[] {
    const { checker } = this;
    const breaks = old.parameters.flatMap((parameter, at) => {
      const where = `${path}(${parameter.name})`;
      if (!now.parameters[at]) return [`${where} is gone`];
      const [was, is] = [parameter, now.parameters[at]].map((symbol) => checker.getTypeOfSymbol(symbol));
      return this.of(was, is, reversed(flow), where);
    });
    for (const { name, valueDeclaration } of flow === "read"
      ? now.parameters.slice(old.parameters.length)
      : []) {
      const parameter = valueDeclaration as ts.ParameterDeclaration;
      if (!parameter.questionToken && !parameter.dotDotDotToken)
        breaks.push(`${path}(${name}) is now needed`);
    }
    return [...breaks, ...this.of(old.getReturnType(), now.getReturnType(), flow, `${path}()`)];
  }

  /** A type parameter stands for all that it may be. */
  #concrete(type: ts.Type): ts.Type {
    if (!(type.flags & ts.TypeFlags.Instantiable)) return type;
    return this.checker.getBaseConstraintOfType(type) ?? this.checker.getUnknownType();
  }

  #isList(type: ts.Type): boolean {
    return this.checker.isArrayType(type) || this.checker.isTupleType(type);
  }
}

function isObject(type: ts.Type): boolean {
  return Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
}

/** A class or interface of the language or of a library, such as Promise. */
function isForeign({ symbol }: ts.Type): boolean {
  if (!(symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return false;
  return symbol.declarations[0].getSourceFile().fileName.includes("/node_modules/");
}

/** A limit or a help text in a constant table, whose value is free to change. */
function isConstant(field: ts.Symbol, type: ts.Type): boolean {
  return type.isLiteral() && Boolean(modifiersOf(field) & ts.ModifierFlags.Readonly);
}

function publicFields(type: ts.Type): Map<string, ts.Symbol> {
  const hidden = (field: ts.Symbol) =>
    field.name === "prototype" || field.name.startsWith("#") || modifiersOf(field) & ts.ModifierFlags.Private;
  return new Map(type.getProperties().flatMap((field) => (hidden(field) ? [] : [[field.name, field]])));
}

function modifiersOf({ valueDeclaration }: ts.Symbol): ts.ModifierFlags {
  return valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : ts.ModifierFlags.None;
}
