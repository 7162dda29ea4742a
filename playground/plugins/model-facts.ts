// What the playground shows about its models and a bundle no longer knows. An app needs none of this.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { type ESTree, parseSync, type Plugin } from "vite";

const PREFIX = "\0facts:";
const SPECIFIER = /^(.*)\?(fields|generated)$/;

/** Serves `./model.ts?fields` and `./model.ts?generated`; src/model-facts.d.ts has their types. */
export function modelFacts(): Plugin {
  let root: string;
  return {
    name: "playground:model-facts",
    enforce: "pre",
    configResolved: (config) => void (root = config.root),
    resolveId: {
      filter: { id: SPECIFIER },
      handler(specifier, importer) {
        const [, path, kind] = SPECIFIER.exec(specifier)!;
        return `${PREFIX}${join(dirname(importer!), path!)}.${kind}`;
      },
    },
    load: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      async handler(id) {
        const file = id.slice(PREFIX.length, id.lastIndexOf("."));
        this.addWatchFile(file);
        return `export default ${id.endsWith(".fields") ? fieldsIn(file) : JSON.stringify(await generatedFor(file, root))};`;
      },
    },
  };
}

/** Gives each field twice, as in `{ unitPrice: "unitPrice" }`: the minifier renames the key and leaves the string. */
function fieldsIn(file: string): string {
  const names = parseSync(file, readFileSync(file, "utf8"))
    .program.body.map((node) => (node.type === "ExportNamedDeclaration" ? node.declaration : node))
    .flatMap((node) => (node?.type === "ClassDeclaration" ? node.body.body : []))
    .flatMap(declaredNames);
  return `{ ${[...new Set(names)].map((name) => `${name}: "${name}"`).join(", ")} }`;
}

function declaredNames(member: ESTree.ClassElement): string[] {
  if (member.type === "PropertyDefinition") return member.key.type === "Identifier" ? [member.key.name] : [];
  if (member.type !== "MethodDefinition") return [];
  return member.value.params.flatMap((parameter) => {
    if (parameter.type !== "TSParameterProperty") return [];
    const pattern = parameter.parameter.type === "AssignmentPattern" ? parameter.parameter.left : parameter.parameter;
    return pattern.type === "Identifier" ? [pattern.name] : [];
  });
}

/** The output of `modelwire show` from the first codec on, since the model itself has its own view. */
async function generatedFor(file: string, root: string): Promise<string> {
  const require = createRequire(join(root, "package.json"));
  const manifest = require.resolve("modelwire/package.json");
  const command = join(dirname(manifest), require(manifest).bin.modelwire);
  const { stdout } = await promisify(execFile)(process.execPath, [command, "show", file], { cwd: root });
  return stdout.slice(Math.max(stdout.search(/^function \w+Codec\(/m), 0)).replaceAll(`"${root}/`, '"./');
}
