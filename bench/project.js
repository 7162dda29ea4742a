// A made-up project of any size.

const MODELS_IN_A_FILE = 5;

/** Files by path. Each model refers to the one before it in its file, and to one in an earlier file. */
export function projectOf(count) {
  const files = {};
  for (let file = 0; file < count / MODELS_IN_A_FILE; file++) {
    const first = file * MODELS_IN_A_FILE;
    const parent = file > 0 ? Math.floor((file - 1) / 2) : undefined;
    const foreign = parent === undefined ? "string" : `Model${parent * MODELS_IN_A_FILE}`;
    const models = Array.from({ length: MODELS_IN_A_FILE }, (_, offset) =>
      modelOf(first + offset, offset > 0 ? `Model${first + offset - 1}` : "string", foreign),
    );
    files[`models/file${file}.ts`] = [
      'import { Json, JsonClass, type Int } from "modelwire";',
      parent === undefined ? "" : `import type { ${foreign} } from "./file${parent}";`,
      ...models,
    ].join("\n");
  }
  return files;
}

function modelOf(index, sibling, foreign) {
  return `
/** Model number ${index}. */
@JsonClass({ naming: "snake_case" })
export class Model${index} {
  @Json("created_at") creationDate!: Date;
  tagNames: string[] = [];
  siblingItems?: ${sibling}[];
  foreignItem?: ${foreign};

  constructor(
    readonly itemId: Int,
    readonly displayName: string,
    readonly unitPrice: number | null,
    readonly isActive: boolean = true,
  ) {}

  describe(): string {
    return this.isActive ? this.displayName : "retired";
  }
}
`;
}
