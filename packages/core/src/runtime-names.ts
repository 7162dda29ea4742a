// Property names of the runtime. It may be outside the bundle, or in it twice, so no minifier may rename them.

const PUBLIC = `
  fromJson fromJsonValue tryFromJson tryFromJsonValue toJson toJsonValue type ok value error values fallback strict
  ~standard version vendor validate types jsonSchema input output target
  rawType typeArguments equals decode encode register next registry fail id size adapter has nameOf byName with
  issues code path message cause line column
  unknownKeys failFast coerce maxIssues maxDepth maxSize shareInput indent omitNulls lenient duplicateKeys at
  options using default check pattern
`;

const PROTOCOL = `
  key toText owned concatenate parsed unionMemo read write text parse stringify nullable omissible custom enumTable
  needs create isPinned isUnbound primitive codecs choose hasOverrides linker layers reset entries registered isLoading list
`;

// They are properties in CommonJS output.
const EXPORTS = `
  Json JsonClass JsonConstructor JsonDataError JsonError JsonSyntaxError adapterOf arrayOf bigintStringType
  bigintType booleanType bytesType canWrite charType checkBoolean checkChar checkInt checkIntIn checkLabel
  checkLength checkLiteral checkNever checkNumber checkPattern checkRange checkString checkWith claimLabel
  claimedKeys closeObject coerceLabel createRegistry customAdapterOf customAdapterWithRegistryOf dateType defaultOf defineAdapter defineType enumAdapter
  enumAdapterOf enumCodec epochMillisType epochSecondsType finish fitOfInstance fitOfProperties fitOfRecord
  flattenedOf forwardCodec getOwn guarded hasAnyKey int16Type int32Type int8Type intType isRecord jsonKeys
  jsonSchema jsonSchemaOf schemaAdapterOf labelled listModels listOf literalOf mapOf mergeEntries mismatch neverType noAdapter nullableOf
  numberRecordOf numberType objectType openObject optionalOf parseJson pickKey pickNonNullKey pinnedOf projectRegistry
  providedOf readJsonArray readJsonLines recordOf registeredOf replaceableOf report schemaAdapter setDefined
  setOf setOwn skippingOf stringType takeUnclaimed templateCodec threw tupleCodec typeAdapter typeRef
  typeRefFrom typeRefOf uint16Type uint32Type uint8Type unionCodec unknownLabel unknownSubtype unknownType
  unlessInvalid urlType usingOf isPlain numberArrayType blankOf flatOf writeJsonArray writeJsonLines
  lookalike fitOfLookalike arrayWithReaderOf resultFor isNumber isInt chainOf canConcatenate escaped
`;

export const RUNTIME_NAMES: readonly string[] = [PUBLIC, PROTOCOL, EXPORTS].flatMap((list) => list.trim().split(/\s+/));
