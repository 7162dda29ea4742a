// A case, and the temporary project that it becomes.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeProject } from "../../support/compile.ts";

export interface Case {
  /** The first is the one that the table names. */
  packages: string[];
  /** For the table. */
  summary: string;
  /** The start of main.ts. */
  source: string;
  types: string[];
  files?: Record<string, string>;
  compilerOptions?: object;
  /** Without it, the project has no TypeScript. */
  needsChecker?: boolean;
  /** The strings that stand for each class with a custom adapter, by the name of the class. */
  custom?: Record<string, string[]>;
  /** Runs once the project is written. */
  prepare?(root: string): Promise<unknown>;
}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const homeOf = (name: string) => here(`../node_modules/${name}`);

const versionAt = (home: string): string => JSON.parse(readFileSync(join(home, "package.json"), "utf8")).version;

export const versionOf = (name: string) => versionAt(homeOf(name));

/** One for each way in which the plugin reaches a checker. */
export const TYPESCRIPTS = [here("../../node_modules/typescript6"), here("../../../node_modules/typescript")].map(
  (home) => ({ home, version: versionAt(home) }),
);

const COMPILER_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  lib: ["esnext"],
  types: ["node"],
  skipLibCheck: true,
};

/** main.ts exports `adapters`, and `Types`, a tuple of their types. */
export async function projectOf(
  { packages, source, types, files, compilerOptions, prepare }: Case,
  typescript?: string,
) {
  const root = writeProject({
    ...files,
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions },
      files: ["main.ts"],
    }),
    "main.ts": [
      'import { typeAdapter } from "modelwire";',
      source,
      `export type Types = [\n${types.join(",\n")}\n];`,
      `export const adapters = [\n${types.map((type) => `typeAdapter<${type}>()`).join(",\n")}\n];`,
    ].join("\n"),
  });
  link(root, "@types/node", here("../../../node_modules/@types/node"));
  for (const name of packages) link(root, name, homeOf(name));
  if (typescript) link(root, "typescript", typescript);
  await prepare?.(root);
  return root;
}

function link(root: string, name: string, home: string) {
  const path = join(root, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(home, path, "junction");
}
