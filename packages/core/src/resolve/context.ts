import type { Budget } from "../basics/budget.js";
import type { Cache } from "../project/cache.js";
import type { Project } from "../project/project.js";
import type { Resolver } from "./resolver.js";
import type { Sources } from "./sources.js";

/** What following a name works with. */
export interface ResolveContext {
  project: Project;
  cache: Cache;
  sources: Sources;
  resolver: Resolver;
  budget: Budget;
}
