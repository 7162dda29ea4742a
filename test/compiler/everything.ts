// All that a compiler says about a project, as data to compare.
import { ROOT } from "../support/memory-host.ts";

const GENERATED_IMPORT = /(?<=")virtual:[^"]+(?=")/g;

/** A build error is a result like any other. */
function attempt(step) {
  try {
    return step();
  } catch (error) {
    if (!error.diagnostics) throw error;
    return { diagnostics: error.diagnostics };
  }
}

/** Transforms each file and loads each generated module that comes up, as a bundler does. */
export function everythingFrom(compiler, files, registries = ["virtual:adapter-registry"]) {
  const transformed = {};
  const generated = {};
  const specifiers = new Set(registries);
  const follow = (result) => {
    for (const specifier of result?.code?.match(GENERATED_IMPORT) ?? []) specifiers.add(specifier);
    return result?.code ?? result;
  };
  for (const [path, text] of files)
    transformed[path] = follow(attempt(() => compiler.transform(`${ROOT}/${path}`, text)));
  for (const specifier of specifiers) generated[specifier] = follow(attempt(() => compiler.load(specifier)));
  return { transformed, generated, diagnostics: compiler.check(), names: compiler.names() };
}
