import type { Case } from "../support/project.ts";

export const typeFest: Case = {
  packages: ["type-fest"],
  summary: "Such as `PartialDeep`, `MergeDeep`, `RequireExactlyOne`, `CamelCasedPropertiesDeep` and `Paths`",
  needsChecker: true,
  source: `
    import type * as Fest from "type-fest";

    interface Account {
      id: number;
      display_name: string;
      nick_name?: string;
      readonly plan: "free" | "team";
      closed_at: Date | null;
      home_address: { street_name: string; zip_code?: number; position: [number, number] };
      api_keys: { key_id: string; scopes: string[] }[];
    }
    interface Extra {
      id: string;
      isActive: boolean;
      home_address: { country: string };
    }
    type Contact = { mailAddress: string; phoneNumber: number; byPost: boolean };`,
  types: [
    'Except<Account, "id" | "api_keys">',
    "Simplify<Account & Contact>",
    "SimplifyDeep<Contact & { extra: Extra }>",
    "Merge<Account, Extra>",
    "MergeDeep<Account, Extra>",
    "MergeExclusive<Contact, Extra>",
    "OverrideProperties<Account, { id: bigint }>",
    "Spread<Account, Extra>",
    "PartialDeep<Account>",
    "PartialDeep<Account, { recurseIntoArrays: true; allowUndefinedInNonTupleArrays: false }>",
    "RequiredDeep<Account>",
    "ReadonlyDeep<Account>",
    "Writable<Account>",
    "WritableDeep<Account>",
    'SetOptional<Account, "id" | "plan">',
    'SetRequired<Account, "nick_name">',
    'SetRequiredDeep<Account, "home_address.zip_code">',
    'SetReadonly<Account, "id">',
    'SetNonNullable<Account, "closed_at">',
    'SetFieldType<Account, "id", string>',
    'PickDeep<Account, "id" | "home_address.street_name">',
    'OmitDeep<Account, "home_address.position">',
    "RequireAtLeastOne<Contact>",
    'RequireExactlyOne<Contact, "mailAddress" | "phoneNumber">',
    'RequireAllOrNone<Contact, "mailAddress" | "phoneNumber">',
    "RequireOneOrNone<Contact>",
    "ConditionalPick<Account, string>",
    "ConditionalExcept<Account, string>",
    'DistributedOmit<Account | Extra, "id">',
    "SharedUnionFields<Account | Extra>",
    "AllUnionFields<Contact | Extra>",
    "UnionToIntersection<Contact | Extra>",
    'TaggedUnion<"kind", { contact: Contact; none: { reason?: string } }>',
    "CamelCasedProperties<Account>",
    "CamelCasedPropertiesDeep<Account>",
    "SnakeCasedProperties<Contact>",
    "KebabCasedProperties<Contact>",
    "PascalCasedPropertiesDeep<Extra>",
    "Jsonify<Account>",
    "Schema<Extra, boolean>",
    "Stringified<Contact>",
    "OmitIndexSignature<Contact & Record<string, unknown>>",
    "Paths<Account>",
    'Get<Account, "home_address.position">',
    "ValueOf<Contact>",
    "Entries<Contact>",
    "OptionalKeysOf<Account>",
    "RequiredKeysOf<Account>",
    "KeysOfUnion<Contact | Extra>",
    'LiteralUnion<"free" | "team", string>',
    'Tagged<string, "AccountId">',
    "Arrayable<Contact>",
    "NonEmptyTuple<Contact>",
    "TupleOf<3, number>",
    "IntRange<0, 10>",
    'Split<"a.b.c", ".">',
    "JsonObject",
    "PackageJson.PackageJsonStandard",
    "TsConfigJson",
  ].map((type) => `Fest.${type}`),
};
