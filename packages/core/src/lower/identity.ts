// What makes two types the same type: a declaration, or else a structure.
import { relative } from "pathe";
import { brandsInIdentity } from "../annotations/compatibility.js";
import { unserved } from "../annotations/markers.js";
import { digest } from "../basics/digest.js";
import { literalKey } from "../basics/literals.js";
import type { Site } from "../diagnostics/problem.js";
import { symbolBrandsOf } from "../types/brands.js";
import { shapeOf } from "../types/shapes.js";
import { globalOf, type Declared, type Ty } from "../types/ty.js";
import { alternatives, distinctValues } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { wholeEnum } from "./enums.js";
import { faultOf } from "./findings.js";

// These two are a part of every identity that a prebuilt library holds, so they can never change.
/** Anonymous objects that are nested deeper go by where they are written. */
const STRUCTURAL_DEPTH = 3;
/** Collections and type arguments that are nested deeper make no difference. */
const SIGNIFICANT_DEPTH = 20;

/** The same for a package's `src/a.ts` and `dist/a.d.ts`, so that an app can name a library's interfaces and enums. */
export function declarationId(cx: Context, { site, binding, address }: Declared): string {
  return digest(JSON.stringify([packagePath(cx, site), binding?.path, address ? 0 : site.start]));
}

function packagePath(cx: Context, { file }: Site): string {
  if (file === cx.prelude.file) return "";
  const owner = cx.project.packageOf(file.path);
  const path = relative(owner?.directory ?? cx.project.root, file.path);
  return `${owner?.manifest.name ?? ""}/${path.replace(/^(?:src|dist(?:\/types)?)\/|(?:\.d)?\.[cm]?tsx?$/g, "")}`;
}

/** The way down to one part of a type. */
interface Descent {
  /** How many more anonymous objects go by their structure. */
  depth: number;
  around: readonly string[];
  /** Aliases can double a type at each level, so each part that does not refer back is worked out once. */
  shared: { identities: Map<string, string>; referencesBack: number };
}

export function identityOf(cx: Context, type: Ty, depth: number = STRUCTURAL_DEPTH): string {
  return identityOfPart(cx, type, { depth, around: [], shared: { identities: new Map(), referencesBack: 0 } });
}

function identityOfPart(cx: Context, type: Ty, descent: Descent): string {
  const ty = unserved(type);
  const { around, shared } = descent;
  if (around.includes(ty.key)) {
    shared.referencesBack++;
    return `^${around.length - around.indexOf(ty.key)}`;
  }
  const key = `${around.length} ${ty.key}`;
  const before = shared.referencesBack;
  const identity = shared.identities.get(key) ?? identityOfStructure(cx, ty, descent);
  if (shared.referencesBack === before) shared.identities.set(key, identity);
  return identity;
}

function identityOfStructure(cx: Context, ty: Ty, { depth, around, shared }: Descent): string {
  const of = (part: Ty): string => identityOfPart(cx, part, { depth, around: [...around, ty.key], shared });
  const made = (label: string, parts: string[]): string => digest(JSON.stringify([label, parts]));
  if (around.length > SIGNIFICANT_DEPTH) return "…";
  switch (ty.kind) {
    case "keyword":
      return ty.name === "any" ? "unknown" : ty.name;
    case "literal":
      return literalKey(ty.value);
    case "parameter":
      return ty.key.slice(ty.key.lastIndexOf("#"));
    case "invalid":
    case "function":
    case "symbol":
    case "foreign": {
      const { site } = faultOf(ty)!;
      return globalOf(ty) ?? made("invalid", [packagePath(cx, site), `${site.start}`]);
    }
    case "array":
    case "set":
      return made(ty.kind, [of(ty.element)]);
    case "map":
      return made(ty.kind, [of(ty.keyType), of(ty.value)]);
    case "tuple":
      return made(
        ty.kind,
        ty.elements.map((element) => element.form + of(element.type)),
      );
    case "brand": {
      const symbols = brandsInIdentity(ty.base, ty.brands).flatMap((brand) => symbolBrandsOf(shapeOf(cx, brand)!));
      return made(ty.kind, [
        ...[ty.base, ...ty.brands].map(of),
        ...symbols.map(({ name, type: value }) => name + of(value())),
      ]);
    }
    case "union": {
      const members = distinctValues(alternatives(ty));
      if (members.length === 1 && ty.members.every(({ kind }) => kind !== "alias")) return of(members[0]!);
      const whole = wholeEnum(members);
      return whole ? of(whole) : made(ty.kind, members.map(of).sort());
    }
    case "class":
    case "enum":
    case "object":
      if (ty.declared)
        return ty.declared.arguments.length > 0
          ? made(declarationId(cx, ty.declared), ty.declared.arguments.map(of))
          : declarationId(cx, ty.declared);
      if (ty.kind !== "object") return ty.key;
      return cx.cache.memo(
        "identity",
        `${depth} ${ty.key}`,
        () => {
          if (depth === 0)
            return made(
              `${packagePath(cx, ty.site)} ${ty.site.start}`,
              ty.parts.map((part) => identityOf(cx, part, 0)),
            );
          const inner = (part: Ty): string => identityOf(cx, part, depth - 1);
          const { members, indexes } = ty.shape();
          const entries = members.map(
            (member) => `${member.name}${member.isOptional ? "?" : ":"}${inner(member.type())}`,
          );
          return made(
            ty.kind,
            [...entries, ...indexes.map(({ keyType, value }) => `[${inner(keyType)}]${inner(value)}`)].sort(),
          );
        },
        () => "^",
      );
    default:
      return ty.key;
  }
}
