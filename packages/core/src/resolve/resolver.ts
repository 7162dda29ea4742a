// A name to its declaration, across files.
import type * as t from "@babel/types";
import { problem, siteOf, type Problem, type Site } from "../diagnostics/problem.js";
import { BUILTINS } from "../model/builtins.js";
import { DECLARATION_FILE } from "../project/file-set.js";
import { ambientModules, augmentations, globalBindings } from "./ambient.js";
import { barrelOf, targetsFor, type Barrel } from "./barrels.js";
import type { Binding, Link, Module, Scope } from "./scope.js";
import type { Sources } from "./sources.js";

export const PACKAGE_NAME = "modelwire";

/** A type and a value may share a name. An "annotation" is a value in source: declaration files are not opened for it. */
export type Meaning = "type" | "value" | "namespace" | "annotation";

export type Entity =
  /** `rest` is what is left of the name: an enum's member, or a value's properties. */
  | { kind: "binding"; binding: Binding; rest: string[] }
  | { kind: "module"; modules: Module[]; specifier: string }
  /** An export of modelwire, or with no name the module itself. */
  | { kind: "api"; name?: string }
  | { kind: "problem"; problem: Problem };

const TYPES = [
  "ClassDeclaration",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSEnumDeclaration",
  "TSTypeParameter",
];
const NOT_VALUES = ["TSInterfaceDeclaration", "TSTypeAliasDeclaration", "TSTypeParameter", "TSImportEqualsDeclaration"];

function means(node: t.Node, meaning: Meaning): boolean {
  if (meaning === "type") return TYPES.includes(node.type);
  if (meaning === "namespace") return node.type === "TSModuleDeclaration" || node.type === "TSEnumDeclaration";
  return !NOT_VALUES.includes(node.type);
}

export class Resolver {
  /** The links being followed. Barrels may form circles. */
  readonly #following = new Set<Link>();

  constructor(readonly sources: Sources) {}

  /** Undefined if nothing in the scope has the first name: it may be a built-in, or a global. */
  inScope(scope: Scope, path: string[], meaning: Meaning, site: Site): Entity | undefined {
    const headMeaning = meaningOfHead(path, meaning);
    for (let current: Scope | undefined = scope; current; current = current.parent) {
      const head = this.#declaredIn(current, path[0]!, headMeaning, site);
      if (head) return this.descend(head, path, meaning, site);
    }
    return undefined;
  }

  /** Other files can add to a global namespace, and other blocks to a `declare module`. */
  #declaredIn(scope: Scope, name: string, meaning: Meaning, site: Site): Entity | undefined {
    const isShared = meaning !== "annotation" && this.isGlobal(scope);
    const local = scope.bindings.get(name);
    const member = scope.namespace?.members.get(name);
    if (isShared && (local || scope.namespace)) {
      const merged = this.global([...(scope.namespace?.path ?? []), name], meaning, site);
      if (merged?.kind === "binding" && merged.rest.length === 0) return merged;
    }
    const own = local ?? member;
    const found =
      local && member
        ? firstFound([local, member], (binding) => this.#ofBinding(binding, meaning))
        : own && this.#ofBinding(own, meaning);
    if (found || scope.specifier === undefined) return found;
    const exported = this.imported(scope.specifier, [name], meaning, site);
    return exported.kind === "binding" ? exported : undefined;
  }

  global(path: string[], meaning: Meaning, site: Site): Entity | undefined {
    const { cache } = this.sources.project;
    const binding = cache.memo("global", `${path[0]} ${site.file.path}`, () =>
      merge(globalBindings(this.sources, path[0]!, site.file.path)),
    );
    const head = binding && this.#ofBinding(binding, meaningOfHead(path, meaning));
    return head && this.descend(head, path, meaning, site);
  }

  /** What `path` leads to in a module. */
  imported(specifier: string, path: string[], meaning: Meaning, site: Site): Entity {
    const module = this.#module(specifier, meaning, site);
    if (module.kind === "api" && path.length === 1) return { kind: "api", name: path[0] };
    if (path.length > 0 || module.kind !== "module")
      return this.descend(module, [`"${specifier}"`, ...path], meaning, site);
    const assigned = module.modules[0]!.assigned;
    return (assigned && this.#follow(assigned, meaning)) ?? module;
  }

  /** Barrels are searched depth first, without recursion: a chain of them may have any length. */
  exportOf(module: Module, name: string, meaning: Meaning): Entity | undefined {
    const own = this.#ownExport(module, name, meaning);
    if (own || name === "default" || module.stars.length === 0) return own;
    const { cache } = this.sources.project;
    const visited = new Map<Module, Module | undefined>([[module, undefined]]);
    const pending: [target: Entity, from: Module][] = [];
    const open = (from: Module): void => {
      const barrel = cache.unwatched("barrel", starsKey(from, meaning), () => this.#barrel(from, meaning));
      for (const target of targetsFor(barrel, name).toReversed()) pending.push([target, from]);
    };
    open(module);
    let fallback: Entity | undefined;
    while (pending.length > 0) {
      const [target, from] = pending.pop()!;
      if (target.kind === "problem") fallback ??= target;
      if (target.kind === "api" && isApiName(name)) fallback = { kind: "api", name };
      for (const inner of target.kind === "module" ? target.modules : []) {
        if (visited.has(inner)) continue;
        visited.set(inner, from);
        const found = this.#ownExport(inner, name, meaning);
        if (found && found.kind !== "problem") {
          // TypeScript lets no second file give the name, so only the way to this one needs watching.
          for (let step: Module | undefined = inner; step; step = visited.get(step))
            this.sources.of(step.scope.file.path);
          return found;
        }
        fallback ??= found;
        if (!found && inner.stars.length > 0) open(inner);
      }
    }
    for (const searched of visited.keys()) if (searched.stars.length > 0) this.#barrel(searched, meaning);
    return fallback;
  }

  #ownExport(module: Module, name: string, meaning: Meaning): Entity | undefined {
    const linked = firstFound(module.exports.get(name) ?? [], (link) => this.#follow(link, meaning));
    if (linked) return linked;
    if (module.assigned) {
      if (name === "default") return this.#follow(module.assigned, meaning);
      const owner = this.#follow(module.assigned, "namespace");
      const member = owner && this.#member(owner, name, meaning);
      if (member) return member;
    }
    const own = module.isAmbient ? module.scope.bindings.get(name) : undefined;
    return own?.declarations.length ? this.#ofBinding(own, meaning) : undefined;
  }

  #barrel(module: Module, meaning: Meaning): Barrel {
    const { stars, scope } = module;
    return this.sources.project.cache.memo("stars", starsKey(module, meaning), () =>
      barrelOf(stars.map(({ specifier, node }) => this.#module(specifier!, meaning, siteOf(scope.file, node)))),
    );
  }

  /** A binding's declarations, with those that `declare module` blocks and other files add to it. */
  withAugmentations(binding: Binding): Binding {
    const { scope } = binding.declarations[0]!;
    const site = siteOf(scope.file, binding.declarations[0]!.node);
    const additions = augmentations(this.sources).flatMap(({ target, module }) => {
      const addition = binding.path.reduce<Binding | undefined>(
        (outer, name, index) => (index ? outer?.members : module.scope.bindings)?.get(name),
        undefined,
      );
      if (!addition) return [];
      const head = this.exportOf(this.sources.of(target), binding.path[0]!, meaningOfHead(binding.path, "type"));
      const original = head && this.descend(head, binding.path, "type", site);
      return original?.kind === "binding" && original.binding.declarations[0] === binding.declarations[0]
        ? [addition]
        : [];
    });
    const whole = this.isGlobal(scope) ? this.global(binding.path, "type", site) : this.#inAmbientModule(binding, site);
    return merge([...(whole?.kind === "binding" ? [whole.binding] : []), binding, ...additions])!;
  }

  #inAmbientModule({ path, declarations }: Binding, site: Site): Entity | undefined {
    let { scope } = declarations[0]!;
    while (scope.namespace) scope = scope.parent!;
    const found = scope.specifier === undefined ? undefined : this.imported(scope.specifier, path, "type", site);
    return found?.kind === "binding" && found.binding.declarations.includes(declarations[0]!) ? found : undefined;
  }

  isGlobal(scope: Scope): boolean {
    if (scope.namespace) return this.isGlobal(scope.parent!);
    if (scope.isLocal || (!scope.parent && !scope.file.isDeclaration)) return false;
    const file = this.sources.of(scope.file.path);
    return scope.parent ? file.globalBlocks.includes(scope) : file.isScript;
  }

  #module(specifier: string, meaning: Meaning, site: Site): Entity {
    if (specifier === PACKAGE_NAME) return { kind: "api" };
    const path = this.sources.project.resolve(specifier, site.file.path);
    const notFound = (): Entity => ({ kind: "problem", problem: problem("unresolved-import", site, specifier) });
    if (meaning === "annotation" && (!path || DECLARATION_FILE.test(path))) return notFound();
    const file = path ? this.sources.of(path) : undefined;
    if (file?.scope.file.syntaxError) return { kind: "problem", problem: file.scope.file.syntaxError };
    const modules: Module[] = file && !file.isScript ? [file] : [];
    if (meaning !== "annotation") {
      const additions = augmentations(this.sources).filter(({ target }) => target === path);
      if (modules.length > 0) modules.push(...additions.map(({ module }) => module));
      else modules.push(...ambientModules(this.sources, specifier, path ?? site.file.path));
    }
    if (modules.length === 0 && file) modules.push(file);
    return modules.length > 0 ? { kind: "module", modules, specifier } : notFound();
  }

  #ofBinding(binding: Binding, meaning: Meaning): Entity | undefined {
    if (binding.declarations.some(({ node }) => means(node, meaning))) return { kind: "binding", binding, rest: [] };
    return firstFound(binding.links, (link) => this.#follow(link, meaning));
  }

  #follow(link: Link, meaning: Meaning): Entity | undefined {
    if (this.#following.has(link)) return undefined;
    this.#following.add(link);
    try {
      const site = siteOf(link.scope.file, link.node);
      if (link.specifier !== undefined) return this.imported(link.specifier, link.path, meaning, site);
      return (
        this.inScope(link.scope, link.path, meaning, site) ??
        (link.scope.file.isDeclaration ? this.global(link.path, meaning, site) : undefined)
      );
    } finally {
      this.#following.delete(link);
    }
  }

  descend(head: Entity, path: string[], meaning: Meaning, site: Site): Entity {
    let entity = head;
    for (let index = 1; index < path.length && entity.kind !== "problem"; index++) {
      const member = this.#member(entity, path[index]!, meaningOfHead(path.slice(index), meaning));
      entity = member ?? {
        kind: "problem",
        problem: problem("unresolved-name", site, path[index]!, path.slice(0, index).join(".")),
      };
    }
    return entity;
  }

  /** The blocks of one ambient module merge their declarations. */
  #exportOfAll(modules: Module[], name: string, meaning: Meaning): Entity | undefined {
    const first = firstFound(modules, (module) => this.exportOf(module, name, meaning));
    const bindings = modules.flatMap(({ scope }) => scope.bindings.get(name) ?? []);
    const isSplit = first?.kind === "binding" && modules[0]!.scope.parent && bindings.includes(first.binding);
    return isSplit ? { ...first, binding: merge(bindings)! } : first;
  }

  #member(owner: Entity, name: string, meaning: Meaning): Entity | undefined {
    if (owner.kind === "problem") return owner;
    if (owner.kind === "api") return owner.name ? undefined : { kind: "api", name };
    if (owner.kind === "module") return this.#exportOfAll(owner.modules, name, meaning);
    const member = owner.rest.length === 0 ? owner.binding.members.get(name) : undefined;
    const found = member && this.#ofBinding(member, meaning);
    if (found) return found;
    const isValue = meaning === "value" || meaning === "annotation";
    const hasProperties = owner.binding.declarations.some(
      ({ node }) => node.type === "TSEnumDeclaration" || (isValue && node.type !== "TSModuleDeclaration"),
    );
    return hasProperties ? { ...owner, rest: [...owner.rest, name] } : undefined;
  }
}

function starsKey({ stars, scope }: Module, meaning: Meaning): string {
  return `${scope.file.serial}:${stars[0]!.node.start} ${meaning === "annotation"}`;
}

/** What `export * from "modelwire"` can stand for. */
function isApiName(name: string): boolean {
  const isMarker = Object.values(BUILTINS).some(({ marker }) => marker === name);
  return (
    isMarker || /^(?:Json\w*|type(?:Adapter|Ref)|(?:define|enum|schema)Adapter|jsonSchema|Using|Provided)$/.test(name)
  );
}

function meaningOfHead(path: string[], meaning: Meaning): Meaning {
  return path.length > 1 && meaning === "type" ? "namespace" : meaning;
}

/** The first real entity, else the first problem. */
function firstFound<T>(candidates: readonly T[], find: (candidate: T) => Entity | undefined): Entity | undefined {
  let failure: Entity | undefined;
  for (const candidate of candidates) {
    const entity = find(candidate);
    if (entity && entity.kind !== "problem") return entity;
    failure ??= entity;
  }
  return failure;
}

function merge(bindings: Binding[]): Binding | undefined {
  if (bindings.length < 2) return bindings[0];
  const names = new Set(bindings.flatMap(({ members }) => [...members.keys()]));
  return {
    ...bindings[0]!,
    declarations: [...new Set(bindings.flatMap(({ declarations }) => declarations))],
    links: bindings.flatMap(({ links }) => links),
    members: new Map(
      [...names].map((name) => [name, merge(bindings.flatMap(({ members }) => members.get(name) ?? []))!]),
    ),
  };
}
