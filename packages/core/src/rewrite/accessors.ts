// `accessor` came with decorators, and a bundler that leaves those in leaves it in too. A model must need neither.
import type * as t from "@babel/types";
import { decoratorsOf } from "../parse/syntax.js";
import type { Splicer } from "./splicer.js";

/** Spells each `accessor` field out. One with someone else's decorator is for the bundler to lower. */
export function lowerAccessors(splicer: Splicer, node: t.ClassDeclaration, erased: ReadonlySet<t.Decorator>): void {
  const { text, file } = splicer;
  for (const member of node.body.body) {
    if (member.type !== "ClassAccessorProperty" || member.computed || member.abstract) continue;
    const decorators = decoratorsOf(member);
    if (!decorators.every((decorator) => erased.has(decorator))) continue;
    const name = file.code.slice(member.key.start!, member.key.end!);
    const storage = `#${splicer.imports.names.take(name, "storage")}`;
    const scope = member.static ? "static " : "";
    const pair = `${scope}get ${name}() { return this.${storage}; } ${scope}set ${name}(value) { this.${storage} = value; }`;
    text.update(decorators.at(-1)?.end ?? member.start!, member.key.end!, `${pair} ${scope}${storage}`);
  }
}
