/** What is wrong, and what to do about it. */
export type Wording = [message: string, fix: string];

const didYouMean = (suggestion: string | undefined, otherwise: string): string =>
  suggestion === undefined ? otherwise : `Did you mean "${suggestion}"?`;

const OTHER_WAYS = "give it a custom adapter with `using`, or leave the property out with `@Json({ ignore: true })`.";

/** Every build error. Each has a smallest bad input under test/diagnostics, and an entry in docs/build-errors.md. */
export const catalogue = {
  // Files and names
  syntax: (reason: string): Wording => [`This file does not parse: ${reason}.`, "Correct the syntax."],
  "unresolved-import": (specifier: string): Wording => [
    `Cannot find the types of "${specifier}".`,
    "Check the path, tsconfig's `paths` and the bundler's aliases. A package needs type declarations.",
  ],
  "unresolved-name": (name: string, where?: string): Wording => [
    where ? `${where} has no "${name}".` : `Cannot find "${name}".`,
    "Correct the name, or import it. For a type of the DOM or of a newer engine, install typescript in the project or use a custom adapter.",
  ],

  // Types
  "no-json-form": (what: string): Wording => [`${what} has no JSON form.`, `Change the type, ${OTHER_WAYS}`],
  "unsupported-type": (what: string): Wording => [
    `Cannot evaluate ${what}.`,
    `Install typescript 5 or newer in the project if it has none, so that its checker can be asked. Or write the type out, ${OTHER_WAYS}`,
  ],
  "checker-error": (): Wording => [
    "TypeScript finds an error in this type, and would take it for `any`.",
    "Run `tsc`, and mend what it reports. The types of all imports must be found through tsconfig.json.",
  ],
  "missing-type": (name: string): Wording => [
    `"${name}" has no type annotation, and its type is not plain to see.`,
    "Add a type annotation.",
  ],
  "type-arguments": (name: string, expected: string, given: number): Wording => [
    `${name} takes ${expected} type argument${expected === "1" ? "" : "s"}, but has ${given}.`,
    "Give each type parameter that has no default its argument.",
  ],
  "circular-type": (name: string): Wording => [
    `${name} is defined by itself.`,
    "Put an object or an array between the type and its use of itself.",
  ],
  "infinite-type": (name: string): Wording => [
    `${name} expands for ever: each level has larger type arguments than the last.`,
    "Let the type refer to itself with the same arguments.",
  ],
  "too-large": (what: string): Wording => [
    `${what} is too large to generate code for.`,
    "Simplify it, or give it a custom adapter with `using`.",
  ],
  "no-adapter": (name: string, isDeclared: boolean): Wording => [
    `The class ${name} has no adapter.`,
    (isDeclared ? "Give" : "Annotate it with @JsonClass, give") +
      ` it one with \`using\` or defineAdapter<${name}, …>({ register: true, … }), or write Provided<${name}> and supply one in a registry.`,
  ],
  "invalid-key-type": (): Wording => [
    "This type cannot be the key of a JSON object.",
    "Use a string, a number, a bigint or an enum, or give the key an adapter that writes a string with Using<>.",
  ],

  // Annotations
  "invalid-tag": (reason: string): Wording => [
    `Cannot read this @json tag: ${reason}.`,
    'The tag takes one literal, as in `@json "name"` or `@json { aliases: ["other"] }`. For an adapter, use Using<>.',
  ],
  "unknown-option": (name: string, target: string, suggestion: string | undefined, known: string): Wording => [
    `"${name}" is not an option of ${target}.`,
    didYouMean(suggestion, `The options are ${known}.`),
  ],
  "invalid-option": (name: string, expected: string, suggestion?: string): Wording => [
    `The option "${name}" must be ${expected}.`,
    didYouMean(suggestion, "Write it as a literal or a constant, so that the build can read it."),
  ],
  "option-mismatch": (name: string, needs: string): Wording => [
    `The option "${name}" does not fit here: it needs ${needs}.`,
    "Change the option or the type.",
  ],
  "misplaced-annotation": (annotation: string, belongs: string): Wording => [
    `${annotation} has no effect here.`,
    `It belongs on ${belongs}.`,
  ],

  // Classes and properties
  "nested-class": (): Wording => [
    "Generated code cannot reach this class.",
    "Declare it with `class` at the top level of a module, or in a namespace.",
  ],
  "private-field": (name: string): Wording => [
    `"${name}" is not public, so it must say whether it belongs in the JSON.`,
    "Add @Json() to include it, or @Json({ ignore: true }) to leave it out.",
  ],
  "computed-readonly": (name: string): Wording => [
    `The constructor sets the readonly "${name}", but does not take it.`,
    "Add @Json({ ignore: true }) to keep the constructor's value, or @Json() to overwrite it with the JSON's.",
  ],
  "unmatched-parameter": (name: string): Wording => [
    `The parameter "${name}" matches no property, so there is no value for it.`,
    "Name it after a property, give it a default, or mark a static factory with @JsonConstructor.",
  ],
  "parameter-type": (name: string): Wording => [
    `The parameter "${name}" does not take every value of its property.`,
    "Give both the same type, or mark a static factory with @JsonConstructor.",
  ],
  "duplicate-constructor": (name: string): Wording => [`${name} has more than one @JsonConstructor.`, "Keep one."],
  "unknown-base": (name: string): Wording => [
    `The properties that ${name} inherits are unknown: the source of its base class is out of reach.`,
    "Extend a class that is declared in TypeScript source, hold the other in a property, or write a custom adapter.",
  ],
  "duplicate-key": (key: string, first: string, second: string): Wording => [
    `${first} and ${second} both have the JSON name ${key}.`,
    'Rename one with @Json("…").',
  ],
  "duplicate-rest": (name: string): Wording => [
    `${name} has more than one place for unclaimed keys.`,
    "Keep one `rest` property or index signature.",
  ],

  // Enums and subtypes
  "computed-enum-member": (name: string): Wording => [
    `The value of ${name} is not known at build time.`,
    "Give it a literal or a constant expression.",
  ],
  "not-an-enum": (): Wording => [
    "enumAdapter needs an enum or a union of literals.",
    "For other types, use typeAdapter or defineAdapter.",
  ],
  "duplicate-label": (label: string, first: string, second: string): Wording => [
    `${first} and ${second} both have the label ${label}.`,
    "Give each its own `label`.",
  ],
  "missing-label": (name: string, key: string): Wording => [
    `${name} cannot be labelled under ${key}.`,
    "Each member must be an object type that has a name, a `label`, or a literal property with that JSON name.",
  ],
  "duplicate-fallback": (first: string, second: string): Wording => [
    `${first} and ${second} are both the fallback.`,
    "Keep one.",
  ],
  "no-subtypes": (name: string): Wording => [
    `${name} has a discriminator, but no subtypes.`,
    "Annotate its subclasses with @JsonClass, in files within the plugin's `include`.",
  ],

  // Calls and registries
  "indirect-call": (name: string): Wording => [
    `${name} must be called directly, with its type argument: ${name}<T>().`,
    "Put the type between the angle brackets. For a class in a variable, use registry.adapter(model). In generic code, take an adapter as a parameter.",
  ],
  "free-type-parameter": (name: string): Wording => [
    `The type parameter ${name} is not known at build time.`,
    "Take an adapter or a TypeRef as a parameter, and build further types with typeRefOf.",
  ],
  "unreachable-adapter": (name: string): Wording => [
    `Generated code cannot reach the adapter ${name}.`,
    "Make it an exported constant at the top level of a module.",
  ],
  "duplicate-adapter": (type: string, other: string): Wording => [
    `${type} already has an adapter with \`register: true\`: ${other}.`,
    "Keep one registered, and apply the other with `using` or registry.with().",
  ],
  "load-cycle": (subclass: string, base: string, isRegistry: boolean): Wording => [
    `This would load ${subclass} before its base class ${base}.`,
    isRegistry
      ? "Import the registry in your entry file too, or move this import to a file that the base class does not load."
      : "Move this call to a file that the base class does not load, or declare both classes in one file.",
  ],
  "unknown-registry": (name: string, suggestion: string | undefined): Wording => [
    `There is no registry called "${name}".`,
    didYouMean(suggestion, "Add it to the plugin's `registries`."),
  ],
  "restricted-registry": (specifier: string): Wording => [
    `"${specifier}" is restricted to the package that configures it.`,
    "Take the registry as a parameter, or turn `restricted` off.",
  ],
  "node-import": (specifier: string, model: string): Wording => [
    `The registry lists ${model}, which brings "${specifier}" into a browser build.`,
    "Add that file to the plugin's `exclude`, or move the import out of it.",
  ],
} satisfies Record<string, (...details: never[]) => Wording>;
