// What the engine that runs the user's code has. It is written out, so that no result depends on the compiler's engine.

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The global classes of ECMAScript 2023, and those of the web platform that Node 20 has too. */
export const ENGINE_CLASSES: ReadonlySet<string> = wordSet(`
  Object Function Array Number Boolean String Symbol BigInt Date Promise RegExp Map Set WeakMap WeakSet WeakRef
  FinalizationRegistry JSON Math Atomics Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError
  URIError ArrayBuffer SharedArrayBuffer DataView Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray
  Uint16Array Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array
  Buffer URL URLSearchParams DOMException AbortController AbortSignal Event CustomEvent MessageEvent EventTarget Blob
  File FormData Headers Request Response Crypto CryptoKey SubtleCrypto BroadcastChannel MessageChannel MessagePort
  TextEncoder TextDecoder TextEncoderStream TextDecoderStream CompressionStream DecompressionStream ReadableStream
  ReadableStreamDefaultReader ReadableStreamDefaultController ReadableStreamBYOBReader ReadableStreamBYOBRequest
  ReadableByteStreamController WritableStream WritableStreamDefaultWriter WritableStreamDefaultController
  TransformStream TransformStreamDefaultController ByteLengthQueuingStrategy CountQueuingStrategy Performance
  PerformanceEntry PerformanceMark PerformanceMeasure PerformanceObserver PerformanceObserverEntryList
  PerformanceResourceTiming
`);

/** What every plain object inherits. */
export const OBJECT_MEMBERS: ReadonlySet<string> = wordSet(`
  constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf __proto__
  __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__
`);

const VALUE_MEMBERS = wordSet(`
  length size at concat includes indexOf lastIndexOf slice keys values entries forEach anchor big blink bold charAt
  charCodeAt codePointAt endsWith fixed fontcolor fontsize isWellFormed italics link localeCompare match matchAll
  normalize padEnd padStart repeat replace replaceAll search small split startsWith strike sub substr substring sup trim
  trimEnd trimLeft trimRight trimStart copyWithin every fill filter find findIndex findLast findLastIndex flat flatMap
  join map pop push reduce reduceRight reverse shift some sort splice unshift with add clear delete get has set union
  intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom
`);

/** Whether a string, a number, a date or a collection may have a member of this name. */
export function mayBeBuiltInMember(name: string): boolean {
  return VALUE_MEMBERS.has(name) || OBJECT_MEMBERS.has(name) || /^(?:get|set|to)[A-Z]/.test(name);
}
