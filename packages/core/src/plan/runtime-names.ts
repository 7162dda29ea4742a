// Property names of the runtime. It may be outside the bundle, or in it twice, so no minifier may rename them.
import { wordSet } from "../basics/engine.js";
import { BUILTIN_NAMES, builtinHelper, BUILTINS } from "../model/builtins.js";
import { CONSTRAINTS } from "../model/constraints.js";
import { PROPERTY_RULES } from "../model/options.js";

const PUBLIC = `
  fromJson fromJsonValue tryFromJson tryFromJsonValue toJson toJsonValue type ok value error values fallback strict
  ~standard version vendor validate types jsonSchema input output target
  rawType typeArguments equals decode encode register next registry fail id size adapter has nameOf byName with
  issues code path message cause line column
  unknownKeys failFast coerce maxIssues maxDepth maxSize shareInput indent omitNulls lenient duplicateKeys at
  options
`;

const PROTOCOL = `
  ledger includes isRaw key toText owned concatenate parsed unionMemo read write text parse stringify nullable omissible custom enumTable
  needs create isPinned isUnbound primitive codecs choose hasOverrides linker layers reset entries registered isLoading list
`;

// They are properties in CommonJS output.
const EXPORTS = `
  Json JsonClass JsonConstructor JsonDataError JsonError JsonSyntaxError adapterOf arrayOf
  canWrite checkLabel
  checkLiteral claimLabel
  claimedKeys closeObject coerceLabel createRegistry customAdapterOf customAdapterWithRegistryOf defaultOf defineAdapter defineType enumAdapter
  enumAdapterOf enumCodec finish fitOfInstance fitOfProperties fitOfRecord
  flattenedOf forwardCodec getOwn guarded hasAnyKey isRecord jsonKeys
  jsonSchema jsonSchemaOf schemaAdapterOf labelled listModels listOf literalOf mapOf mergeEntries mismatch noAdapter nullableOf
  numberRecordOf openObject optionalOf parseJson pickKey pickNonNullKey pinnedOf projectRegistry
  providedOf readJsonArray readJsonLines recordOf registeredOf replaceableOf report schemaAdapter setDefined
  setOf setOwn skippingOf takeUnclaimed templateCodec threw tupleCodec typeAdapter typeRef
  typeRefFrom typeRefOf unionCodec unknownLabel unknownSubtype
  unlessInvalid usingOf isPlain numberArrayType blankOf flatOf writeJsonArray writeJsonLines
  lookalike fitOfLookalike arrayWithReaderOf resultFor isNumber isInt chainOf canConcatenate escaped ambiguousUnionCodec
  canWriteEntries checkSparse writePresent checkLeftovers hasUnclaimed claimIfFailed numberKeys checkingLabel
`;

const FROM_TABLES = [
  ...BUILTIN_NAMES.flatMap((name) => [builtinHelper(name), BUILTINS[name].check?.helper ?? []].flat()),
  ...Object.values(CONSTRAINTS).map(({ validator }) => validator),
  // Generated code takes the options that are code from a reusable annotation, by their names.
  ...Object.entries(PROPERTY_RULES).flatMap(([name, { form }]) => (form === "constant" ? [] : name)),
];

export const RUNTIME_NAMES: readonly string[] = [...wordSet(PUBLIC + PROTOCOL + EXPORTS), ...FROM_TABLES];
