// What the `export *` statements of one module lead to, indexed by name.
import type { Entity } from "./resolver.js";
import type { Module } from "./scope.js";

export interface Barrel {
  /** The targets that list a name among their exports. */
  byName: Map<string, Entity[]>;
  /** The targets that may have names which they do not list. */
  open: Entity[];
}

export function barrelOf(targets: Entity[]): Barrel {
  const barrel: Barrel = { byName: new Map(), open: [] };
  const isOpen = ({ stars, assigned, isAmbient }: Module): boolean => stars.length > 0 || !!assigned || isAmbient;
  for (const target of targets) {
    if (target.kind !== "module" || target.modules.some(isOpen)) barrel.open.push(target);
    for (const { exports } of target.kind === "module" ? target.modules : [])
      for (const name of exports.keys()) barrel.byName.set(name, [...(barrel.byName.get(name) ?? []), target]);
  }
  return barrel;
}

export function targetsFor({ byName, open }: Barrel, name: string): Entity[] {
  return [...(byName.get(name) ?? []), ...open];
}
