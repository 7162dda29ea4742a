// The names of generated modules. Each says all there is to know, so a bundler may ask for it in any later process.
import { join } from "pathe";
import type { Address } from "../basics/address.js";
import type { ImportTarget } from "./host.js";
import type { Project } from "./project.js";

/** Matches the id of every generated module. */
export const GENERATED_SPECIFIER: RegExp = /^virtual:(?:adapter-registry(?:\/|-for\/|$)|modelwire\/)/;
export const REGISTRY = "virtual:adapter-registry";

/** A registry's `name` is empty for the main one. */
export type ModuleRequest =
  | { kind: "type"; address: Address }
  | { kind: "calls"; file: string }
  | { kind: "registry" | "registry-object"; name: string }
  | { kind: "registry-for"; name: string; file: string };

/** `~` and four hex digits, for what a URL, a bundler or a file system might act on. */
function escape(text: string, unsafe: RegExp = /\W/g): string {
  return text.replace(unsafe, (char) => `~${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function unescape(text: string): string {
  return text.replace(/~([\da-f]{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function idOfModule(project: Project, request: ModuleRequest): string {
  // The bundlers are told that the modules under `virtual:modelwire/` have no side effects. To list models is one.
  const prefix = request.kind === "registry-for" ? `${REGISTRY}-for` : `virtual:modelwire/${request.kind}`;
  const within = (file: string, name: string): string =>
    `${prefix}/${escape(project.relative(file), /[^\w./-]|(?<=^|\/)\.|(?<=node)_(?=modules)/g)}/${name}.js`;
  switch (request.kind) {
    case "type": {
      const { file, path, properties } = request.address;
      return within(
        file,
        [path.map((name) => escape(name)).join("."), ...properties.map((name) => escape(name))].join("-"),
      );
    }
    case "calls":
      return within(request.file, "types");
    case "registry-for":
      return within(request.file, `registry-${escape(request.name)}`);
    case "registry-object":
      return `virtual:modelwire/registry-object/registry-${escape(request.name)}.js`;
    case "registry":
      return request.name ? `${REGISTRY}/${request.name}` : REGISTRY;
  }
}

export function registryNameOf(specifier: string): string | undefined {
  return specifier === REGISTRY || specifier.startsWith(`${REGISTRY}/`)
    ? specifier.slice(REGISTRY.length + 1)
    : undefined;
}

export function requestOf(project: Project, specifier: string): ModuleRequest | undefined {
  const name = registryNameOf(specifier);
  if (name !== undefined) return { kind: "registry", name };
  const [, kind, directory = "", last = ""] =
    /^virtual:(?:modelwire\/|adapter-)([\w-]+)\/(?:(.*)\/)?([^/]+)\.js$/.exec(specifier) ?? [];
  const file = join(project.root, unescape(directory));
  const [first = "", ...rest] = last.split("-");
  switch (kind) {
    case "type":
      return { kind, address: { file, path: first.split(".").map(unescape), properties: rest.map(unescape) } };
    case "calls":
      return { kind, file };
    case "registry-for":
      return { kind, file, name: unescape(rest[0] ?? "") };
    case "registry-object":
      return { kind, name: unescape(rest[0] ?? "") };
    default:
      return undefined;
  }
}

/** How `importer` spells an import: as the host says, or else in the way that bundlers take. */
export function spelling({ host }: Project, target: ImportTarget, importer: string): string {
  const chosen = host.spell?.(target, importer);
  if (chosen !== undefined || target.kind === "runtime") return chosen ?? "modelwire/internal";
  return target.kind === "generated" ? target.id : target.kind === "file" ? target.path : target.name;
}
