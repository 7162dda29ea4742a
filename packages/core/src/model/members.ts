// What the sources show about the names of the models' members. The plugin decides from it which may be renamed.

/** A place in a file's text. */
export interface Position {
  file: string;
  offset: number;
}

export interface ModelMember {
  name: string;
  kind: "field" | "accessor" | "method";
  position: Position;
}

/** A sign in the TypeScript sources that something may reach a model's member by its name. */
export interface NameUse {
  name: string;
  /** It comes from a type outside the project; a type that is no model has it; or its class enumerates or indexes itself. */
  reason: "outside-type" | "other-type" | "self-use";
  position: Position;
}

/** What the sources show about the models' members, and the bundled JavaScript no longer does. */
export interface MemberFacts {
  models: { name: string; members: ModelMember[] }[];
  uses: NameUse[];
  /** By file: the names that are keys only in object literals of models, and how many such keys there are. */
  ownKeys: Record<string, { name: string; count: number }[]>;
  /** The globals that the project declares. Their code is not in the bundle. */
  globals: string[];
}
