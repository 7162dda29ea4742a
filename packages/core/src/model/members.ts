// What the sources show about the names of the models' members. The plugin decides from it which may be renamed.

/** A place in a file's text. */
export interface Position {
  /** Its absolute path. */
  file: string;
  /** In UTF-16 code units. */
  offset: number;
}

/** A candidate for renaming. */
export interface ModelMember {
  /** As in the source. */
  name: string;
  /** A getter is an accessor. */
  kind: "field" | "accessor" | "method";
  /** Where it is declared. */
  position: Position;
}

/** A sign in the TypeScript sources that something may reach a model's member by its name. */
export interface NameUse {
  /** The member's. */
  name: string;
  /** It comes from a type outside the project; a type that is no model has it; or its class enumerates or indexes itself. */
  reason: "outside-type" | "other-type" | "self-use";
  /** Where the sign is. */
  position: Position;
}

/** A name that one file has as a key only in object literals of models. */
export interface OwnKey {
  /** The key. */
  name: string;
  /** How often the file has it. */
  count: number;
}

/** What the sources show about the models' members, and the bundled JavaScript no longer does. */
export interface MemberFacts {
  /** The classes and object types that reach JSON. */
  models: {
    /** As in the source. */
    name: string;
    /** With those that it inherits. */
    members: ModelMember[];
  }[];
  /** The reasons to keep a name. */
  uses: NameUse[];
  /** By file. */
  ownKeys: Record<string, OwnKey[]>;
  /** The globals that the project declares. Their code is not in the bundle. */
  globals: string[];
}
