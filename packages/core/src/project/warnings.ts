// Options that are valid, but cannot be what was meant.
import { matcher } from "./file-set.js";
import { registrySets } from "./options.js";
import type { Project } from "./project.js";

/** A mistyped pattern would otherwise show only at run time, as a model that the registry does not have. */
export function emptyPatterns(project: Project): string[] {
  return [...registrySets(project.options)].flatMap(([name, set]) => {
    const { include = [] } = name ? project.options.registries![name]! : set;
    const option = name ? `registries.${name}.include` : "include";
    return [...new Set([include].flat())]
      .filter((pattern) => !pattern.startsWith("!") && !project.filesOf(set).some(matcher(project.root, pattern)))
      .map((pattern) => {
        const isExcluded = project.filesOf({ include: pattern }).length > 0;
        const [cause, fix] = isExcluded
          ? ["matches only files that are excluded", "Remove it, or narrow what excludes them."]
          : ["matches no TypeScript, Vue or Svelte file", `Correct it. Patterns start at ${project.root}.`];
        return `The pattern ${JSON.stringify(pattern)} of \`${option}\` ${cause}.\nFix: ${fix}`;
      });
  });
}
