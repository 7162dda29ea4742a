import { explain } from "./locate.js";
import { FAULT, type Scanner } from "./scanner.js";

type Path = readonly (string | number)[];

/** What the parser leaves to its caller. Each may throw. `path` leads to the value concerned. */
export interface Hooks {
  number(numeral: string, path: Path): unknown;
  opened?(path: Path): void;
  repeatedKey?(path: Path): void;
}

type Container = unknown[] | Record<string, unknown>;

const COMMA = 44;
const COLON = 58;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** As `JSON.parse`. It keeps its own stack, so no depth overflows the engine's. */
export function parseText(scanner: Scanner, hooks: Hooks): unknown {
  const containers: Container[] = [];
  const path: (string | number)[] = [];
  let inObject = false;

  const fail = (): never => {
    throw explain(scanner.text, scanner.at, containers.length > 0);
  };

  for (;;) {
    if (inObject) {
      const key = scanner.key();
      path[path.length - 1] = key !== FAULT && scanner.take(COLON) ? key : fail();
    }

    let value: unknown;
    const code = scanner.peek();
    if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      hooks.opened?.(path);
      scanner.at++;
      inObject = code === OPEN_OBJECT;
      value = inObject ? {} : [];
      if (!scanner.take(inObject ? CLOSE_OBJECT : CLOSE_ARRAY)) {
        containers.push(value as Container);
        path.push(0);
        continue;
      }
    } else {
      const numeral = code === 45 || (code >= 48 && code <= 57) ? scanner.numeral() : undefined;
      value = numeral === undefined ? scanner.scalar() : hooks.number(numeral, path);
      if (value === FAULT) fail();
    }

    // Hands the value to its container, and each container that ends here to its own.
    for (;;) {
      const top = containers.length - 1;
      if (top < 0) return Number.isNaN(scanner.peek()) ? value : fail();
      const container = containers[top]!;
      inObject = !Array.isArray(container);
      if (Array.isArray(container)) path[top] = container.push(value);
      else if (setKey(container, path[top] as string, value)) hooks.repeatedKey?.(path);

      const closer = inObject ? CLOSE_OBJECT : CLOSE_ARRAY;
      if (scanner.take(COMMA) && !scanner.isTrailingComma(closer)) break;
      if (!scanner.take(closer)) fail();
      containers.pop();
      // An array that was pushed to has room for 17 elements or more. A copy has none to spare.
      value = inObject ? container : (container as unknown[]).slice();
      path.pop();
    }
  }
}

/** Returns whether the object had the key already. */
function setKey(object: Record<string, unknown>, key: string, value: unknown): boolean {
  if (!(key in object)) {
    object[key] = value;
    return false;
  }
  // Assigning would run the setter of `__proto__`, or fail on a frozen prototype.
  const repeated = Object.hasOwn(object, key);
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  return repeated;
}
