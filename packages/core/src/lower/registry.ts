// What a registry lists.
import { ownOptions } from "../annotations/classes.js";
import type { RegistryEntry, TypeModel } from "../model/model.js";
import { codeOf } from "../parse/source-file.js";
import { wordsIn } from "../parse/text.js";
import { DECLARATION_FILE } from "../project/file-set.js";
import { registrySets, type RegistryOptions } from "../project/options.js";
import { loadedBy } from "../resolve/imports.js";
import { mayUseApi } from "../resolve/usage.js";
import { valueOf } from "../resolve/values.js";
import type { ClassTy } from "../types/ty.js";
import type { Context } from "./context.js";
import { hasFaults, newUse, type Findings, type Use } from "./findings.js";
import { modelsIn } from "./hierarchy.js";
import { lowerType } from "./lower-type.js";
import { registrations } from "./registered.js";
import { isShared } from "./sharing.js";

export interface LoweredRegistry {
  models: ClassTy[];
  entries: RegistryEntry[];
  /** The types that have a `register: true` adapter. Undefined if the entries are not the whole registry. */
  registered?: TypeModel[];
  findings: Findings;
}

export function registryOptions(cx: Context, name: string): RegistryOptions | undefined {
  return registrySets(cx.project.options).get(name);
}

export function registryFiles(cx: Context, name: string): string[] {
  return cx.project
    .search(/\bclass\b/, registryOptions(cx, name))
    .filter((path) => !DECLARATION_FILE.test(path) && mayUseApi(cx.sources, path));
}

export function lowerRegistry(cx: Context, name: string): LoweredRegistry {
  return cx.cache.memo("registry", name, () => {
    const use = newUse();
    const listed = lowerEntries(
      cx,
      name,
      registryFiles(cx, name).flatMap((path) => modelsIn(cx, path)),
      use,
    );
    const ownFiles = new Set(cx.project.search(/\bregister\b/, registryOptions(cx, name)));
    const registered = [...registrations(cx).values()]
      .filter(({ call }) => ownFiles.has(call.site.file.path))
      .map(({ type }) => lowerType(cx, type, use))
      .filter((type) => type.kind === "registered");
    return { ...listed, registered };
  });
}

/** The models that a model's file can name. It may use them as it loads, which is before the registry lists any. */
export function lowerEarlyRegistry(cx: Context, name: string, path: string): LoweredRegistry | undefined {
  const files = registryFiles(cx, name);
  if (!files.includes(path) || modelsIn(cx, path).length === 0) return undefined;
  const loaded = loadedBy(cx.sources, path);
  const words = wordsIn(codeOf(cx.sources.of(path).scope.file));
  const models = files.flatMap((file) => (loaded.has(file) ? modelsIn(cx, file) : []));
  const early = lowerEntries(
    cx,
    name,
    models.filter(({ declared }) => words.has(declared.name)),
    newUse(),
  );
  // The registry itself reports the faults.
  return hasFaults(cx, early.findings) ? undefined : early;
}

function lowerEntries(cx: Context, name: string, models: ClassTy[], use: Use): LoweredRegistry {
  const showsNames = registryOptions(cx, name)!.names !== false;
  const entries = models.flatMap((type): RegistryEntry[] => {
    const model = valueOf(cx, type.declared.binding);
    const entry = {
      name: showsNames ? (ownOptions(cx, type).name ?? type.declared.name) : undefined,
      parameters: type.parameters.map((parameter) => parameter.name),
      type: isShared(cx, type) ? lowerType(cx, type, use) : undefined,
    };
    return model ? [{ model, ...entry }] : [];
  });
  return { models, entries, findings: use.findings };
}
