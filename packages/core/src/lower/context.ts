import { CONVENTIONS } from "../annotations/conventions.js";
import { Budget } from "../basics/budget.js";
import type { Definition } from "../model/model.js";
import type { ModelDefaults } from "../model/options.js";
import type { Project } from "../project/project.js";
import { Resolver } from "../resolve/resolver.js";
import { Sources } from "../resolve/sources.js";
import type { TypeContext } from "../types/context.js";
import { PRELUDE, PRELUDE_PATH } from "../types/prelude.js";
import { lowered } from "./findings.js";

/** What every step of lowering works with. */
export interface Context extends TypeContext {
  defaults: ModelDefaults;
  /** Whether source names may appear in the bundle. */
  showsNames: boolean;
  /** Lowers each definition when it is first asked for. */
  definitions: { get(id: string): Definition };
}

export function createContext(project: Project): Context {
  const sources = new Sources(project);
  const { options } = project;
  const cx: Context = {
    project,
    cache: project.cache,
    sources,
    resolver: new Resolver(sources),
    budget: new Budget(),
    prelude: sources.parse(PRELUDE_PATH, PRELUDE).scope,
    conventions: CONVENTIONS,
    questions: { count: 0 },
    defaults: options.defaults ?? {},
    showsNames: [options, ...Object.values(options.registries ?? {})].every(({ names }) => names !== false),
    definitions: { get: (id) => lowered(cx, id).definition },
  };
  return cx;
}
