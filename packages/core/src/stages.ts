// The stages in their order. Each asks for the earlier ones' results as it needs them, and the cache keeps those.
import { checkFile } from "./check/file.js";
import { checkModule } from "./check/module.js";
import { emitModule } from "./emit/module.js";
import type { Context } from "./lower/context.js";
import { planModule } from "./plan/module.js";
import { requestOf, spelling } from "./project/specifiers.js";
import { rewrite } from "./rewrite/rewrite.js";

/** Throws `Faults`. */
export function compileFile(cx: Context, path: string): ReturnType<typeof rewrite> {
  checkFile(cx, path);
  return rewrite(cx, path);
}

/** Throws `Faults`. */
export function compileModule(cx: Context, id: string): ReturnType<typeof emitModule> {
  const { project } = cx;
  const request = requestOf(project, id);
  if (!request) throw new Error(`modelwire has no module "${id}".`);
  const platform = project.options.platform?.();
  return cx.cache.memo("module", `${id} ${platform}`, () => {
    checkModule(cx, request);
    return emitModule(planModule(cx, request), (target) => spelling(project, target, id), platform);
  });
}
