export interface ScriptBlock {
  start: number;
  end: number;
  /** False in Vue's `<script setup>` and in Svelte's instance script. */
  canExport: boolean;
}

const SCRIPT = /<!--[^]*?-->|(<script\b((?:[^>"']|"[^"]*"|'[^']*')*)>)([^]*?)<\/script\s*>/g;

export function isComponent(path: string): boolean {
  return /\.(?:vue|svelte)$/.test(path);
}

/** The TypeScript of a Vue or Svelte component. The rest turns into spaces, so that offsets stay as they are. */
export function componentScripts(path: string, text: string): { code: string; blocks: ScriptBlock[]; hasJsx: boolean } {
  const blocks: ScriptBlock[] = [];
  let code = "";
  let hasJsx = false;
  for (const { index, 1: tag = "", 2: attributes = "", 3: body = "" } of text.matchAll(SCRIPT)) {
    const language = /\blang=["']?(ts|tsx|typescript)\b/.exec(attributes)?.[1];
    if (!language) continue;
    hasJsx ||= language === "tsx";
    const start = index + tag.length;
    const canExport = path.endsWith(".vue") ? !/\ssetup\b/.test(attributes) : /\bmodule\b/.test(attributes);
    blocks.push({ start, end: start + body.length, canExport });
    code += `${text.slice(code.length, start - 1).replace(/[^\r\n]/g, " ")};${body}`;
  }
  return { code, blocks, hasJsx };
}
