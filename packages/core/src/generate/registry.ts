// What a registry lists.
import type { RegistryOptions } from "../api.js";
import { nodeImports } from "../check/node-imports.js";
import { Faults } from "../check/report.js";
import { closest } from "../diagnostics/closest.js";
import { problem, type Problem, type Site } from "../diagnostics/problem.js";
import { digest } from "../digest.js";
import type { Listing, RegistryEntry } from "../emit/registry.js";
import type { Context } from "../lower/context.js";
import { hasFaults, newUse, type Use } from "../lower/definitions/findings.js";
import { modelsIn } from "../lower/definitions/hierarchy.js";
import { lowerType } from "../lower/definitions/lower-type.js";
import { isShared } from "../lower/definitions/references.js";
import { registrations } from "../lower/definitions/registered.js";
import { ownAnnotations } from "../lower/evaluate/class-members.js";
import type { ClassTy } from "../lower/evaluate/ty.js";
import { valueOf } from "../lower/values.js";
import { wordsIn } from "../parse/words.js";
import { DECLARATION_FILE, registrySets } from "../project/file-set.js";
import { loadedBy } from "../resolve/imports.js";
import { mayUseApi } from "../resolve/usage.js";
import { earlyFilesBehind } from "./early-files.js";

export function registryOptions(cx: Context, name: string): RegistryOptions | undefined {
  return registrySets(cx.project.options).get(name);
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

/** Throws `Faults`. */
export function listing(cx: Context, name: string): Listing {
  const files = registryFiles(cx, name);
  const models = files.flatMap((path) => modelsIn(cx, path));
  const use = newUse();
  const entries = entriesOf(cx, name, models, use);
  const ownFiles = new Set(cx.project.search(/\bregister\b/, registryOptions(cx, name)));
  const registered = [...registrations(cx).values()]
    .filter(({ call }) => ownFiles.has(call.site.file.path))
    .map(({ type }) => lowerType(cx, type, use))
    .filter((type) => type.kind === "registered");
  const problems = [
    ...files.flatMap((path) => cx.sources.of(path).scope.file.syntaxError ?? []),
    ...(cx.project.options.platform?.() === "browser" ? nodeImports(cx, models) : []),
  ];
  if (problems.length > 0 || hasFaults(use.findings)) throw new Faults(problems, [use.findings]);
  return { entries, registered, earlyFiles: earlyFilesBehind(cx, [use.findings]) };
}

/** The models that a model's file can name. It may use them as it loads, which is before the registry lists any. */
export function earlyListing(cx: Context, name: string, path: string): Listing {
  const files = registryFiles(cx, name);
  if (!files.includes(path) || modelsIn(cx, path).length === 0) return { entries: [] };
  const loaded = loadedBy(cx.sources, path);
  const words = wordsIn(cx.project.text(path)!);
  const models = files
    .filter((file) => loaded.has(file))
    .flatMap((file) => modelsIn(cx, file))
    .filter(({ declared }) => words.has(declared.name));
  const use = newUse();
  const entries = entriesOf(cx, name, models, use);
  // The registry itself reports the faults.
  return hasFaults(use.findings) ? { entries: [] } : { entries, earlyFiles: earlyFilesBehind(cx, [use.findings]) };
}

function entriesOf(cx: Context, name: string, models: readonly ClassTy[], use: Use): RegistryEntry[] {
  const showsNames = registryOptions(cx, name)!.names !== false;
  return models.flatMap((type): RegistryEntry[] => {
    const model = valueOf(cx, type.declared.binding);
    const entry = {
      name: showsNames ? (ownAnnotations(cx, type).own.options.name ?? type.declared.name) : undefined,
      parameters: type.parameters.map((parameter) => parameter.name),
      type: isShared(cx, type) ? lowerType(cx, type, use) : undefined,
    };
    return model ? [{ model, ...entry }] : [];
  });
}
