// What a registry lists.
import type { RegistryOptions } from "../api.js";
import { nodeImports } from "../check/node-imports.js";
import { Faults } from "../check/report.js";
import { closest } from "../diagnostics/closest.js";
import { problem, type Problem, type Site } from "../diagnostics/problem.js";
import { digest } from "../digest.js";
import type { RegistryEntry } from "../emit/registry.js";
import type { Context } from "../lower/context.js";
import { hasFaults, newUse } from "../lower/definitions/findings.js";
import { modelsIn } from "../lower/definitions/hierarchy.js";
import { lowerType } from "../lower/definitions/lower-type.js";
import { isShared } from "../lower/definitions/references.js";
import { registrations } from "../lower/definitions/registered.js";
import { isModel, ownAnnotations } from "../lower/evaluate/class-members.js";
import type { ClassTy } from "../lower/evaluate/ty.js";
import { bare } from "../lower/evaluate/unwrap.js";
import { valueOf } from "../lower/values.js";
import { DECLARATION_FILE } from "../project/file-set.js";
import { mayUseApi } from "../resolve/usage.js";

export function registryOptions({ project: { options } }: Context, name: string): RegistryOptions | undefined {
  if (!name) return options;
  const { names, restricted, registries = {} } = options;
  return Object.hasOwn(registries, name) ? { names, restricted, ...registries[name] } : undefined;
}

export function unknownRegistry(cx: Context, name: string, site: Site): Problem {
  return problem("unknown-registry", site, name, closest(name, Object.keys(cx.project.options.registries ?? {})));
}

/** Throws `Faults` for a registry that does not exist. */
export function registryFiles(cx: Context, name: string): string[] {
  const options = registryOptions(cx, name);
  if (!options)
    throw new Faults([
      unknownRegistry(cx, name, { file: { path: `${cx.project.root}/package.json`, text: "" }, start: 0, end: 0 }),
    ]);
  return cx.project
    .search(/\bclass\b/, options)
    .filter((path) => !DECLARATION_FILE.test(path) && mayUseApi(cx.project, path));
}

export function registryId({ project }: Context, name: string): string {
  return digest(JSON.stringify([project.packageOf(`${project.root}/package.json`)?.manifest.name ?? "", name]), 16);
}

export function registryEntries(cx: Context, name: string): RegistryEntry[] {
  const files = registryFiles(cx, name);
  const showsNames = registryOptions(cx, name)!.names !== false;
  const models = files.flatMap((path) => modelsIn(cx, path));
  const served = Array.from(registrations(cx).values(), ({ type }) => bare(type)).filter(
    (type): type is ClassTy => type.kind === "class" && type.declared.arguments.length === 0 && !isModel(cx, type),
  );

  const use = newUse();
  const entries = [...models, ...(name ? [] : served)].flatMap((type, index): RegistryEntry[] => {
    const model = valueOf(cx, type.declared.binding);
    const isUnlisted = index >= models.length;
    const modelName =
      isUnlisted || !showsNames ? undefined : (ownAnnotations(cx, type).own.options.name ?? type.declared.name);
    const lowered = isUnlisted || isShared(cx, type) ? lowerType(cx, type, use) : undefined;
    return model
      ? [
          {
            model,
            name: modelName,
            parameters: type.parameters.map((parameter) => parameter.name),
            type: lowered,
            isUnlisted,
          },
        ]
      : [];
  });
  const problems = [
    ...files.flatMap((path) => cx.sources.of(path).scope.file.syntaxError ?? []),
    ...(cx.project.options.browser?.() ? nodeImports(cx, models) : []),
  ];
  if (problems.length > 0 || hasFaults(use.findings)) throw new Faults(problems, [use.findings]);
  return entries;
}
