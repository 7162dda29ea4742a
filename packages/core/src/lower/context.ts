import type { ModelDefaults } from "../api.js";
import type { Cache } from "../cache.js";
import type { Project } from "../project/project.js";
import { Resolver } from "../resolve/resolver.js";
import type { Scope } from "../resolve/scope.js";
import { Sources } from "../resolve/sources.js";
import { PRELUDE, PRELUDE_PATH } from "./evaluate/prelude.js";

/** What every step of lowering works with. */
export interface Context {
  project: Project;
  cache: Cache;
  sources: Sources;
  resolver: Resolver;
  defaults: ModelDefaults;
  /** Whether source names may appear in the bundle. */
  showsNames: boolean;
  prelude: Scope;
  /** How deep evaluation is now, and whether it has gone too deep and is on its way out. */
  nesting: { depth: number; hasOverflowed: boolean };
}

export function createContext(project: Project): Context {
  const sources = new Sources(project);
  const { options } = project;
  return {
    project,
    cache: project.cache,
    sources,
    resolver: new Resolver(sources),
    defaults: options.defaults ?? {},
    showsNames: [options, ...Object.values(options.registries ?? {})].every(({ names }) => names !== false),
    prelude: sources.parse(PRELUDE_PATH, PRELUDE).scope,
    nesting: { depth: 0, hasOverflowed: false },
  };
}
