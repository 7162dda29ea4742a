// The two types of a `defineAdapter<T, Wire>` call.
import { fileAndLine } from "../diagnostics/build-error.js";
import { problem } from "../diagnostics/problem.js";
import { ENVELOPE_DEPTH, type TypeModel } from "../model/model.js";
import { codeOf } from "../parse/source-file.js";
import { typeArgumentsOf } from "../parse/syntax.js";
import type { Call } from "../resolve/usage.js";
import type { Ty } from "../types/ty.js";
import { resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { addProblems, type Use } from "./findings.js";
import { identityOf } from "./identity.js";
import { classAdapter, lowerType, lowerUnserved, optionally } from "./lower-type.js";
import { registrationOf, registrations, type Registration } from "./registered.js";

export function lowerCustomAdapter(cx: Context, call: Call, type: Ty, wire: Ty, use: Use): TypeModel[] {
  const registration = registrationOf(cx, call);
  if (registration) checkRegistration(cx, registration, use);
  // Used by itself, an adapter stands on the one that the project has for its type, unless it may be that one.
  const lowerOwn = registration || classAdapter(cx, type) ? lowerUnserved : lowerType;
  const own = lowerOwn(cx, type, optionally(use));
  const identity = identityOf(cx, type);
  if (identityOf(cx, wire) === identity) {
    const lowerWire = registration ? lowerUnserved : lowerType;
    return [own, lowerWire(cx, wire, { ...use, inherited: { adaptersForPrimitives: false } })];
  }
  const model = lowerType(cx, wire, use);
  // The runtime sends the `T` inside a pinned wire to the next adapter: no document could hold envelopes without end.
  return [own, alwaysHolds(cx, wire, identity, ENVELOPE_DEPTH) ? { kind: "pinned", type: model } : model];
}

/** Whether every value of a type has one of that identity in it. */
function alwaysHolds(cx: Context, type: Ty, identity: string, depth: number): boolean {
  const ty = resolved(type);
  const parts =
    ty.kind === "tuple"
      ? ty.elements.filter(({ form }) => form === "required").map((element) => element.type)
      : ty.kind === "object"
        ? ty
            .shape()
            .members.filter(({ isOptional }) => !isOptional)
            .map((member) => member.type())
        : [];
  return (
    depth > 0 && parts.some((part) => identityOf(cx, part) === identity || alwaysHolds(cx, part, identity, depth - 1))
  );
}

function checkRegistration(cx: Context, { call, type, adapter }: Registration, use: Use): void {
  if (!adapter)
    return addProblems(use, problem("unreachable-adapter", call.site, call.variable ?? "that is registered here"));
  const first = registrations(cx, call.site.file.path).get(identityOf(cx, type))?.call;
  if (!first || first.node === call.node) return;
  const typeText = codeOf(call.scope.file, typeArgumentsOf(call.node)[0]!);
  addProblems(
    use,
    problem(
      "duplicate-adapter",
      call.site,
      typeText,
      `${first.variable} (${fileAndLine(first.site, cx.project.root)})`,
    ),
  );
}
