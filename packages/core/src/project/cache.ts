/** Tells apart the entries of one topic. An object goes by its identity. */
type Key = string | object;

interface Entry {
  table: Map<Key, Entry> | undefined;
  key: Key;
  value: unknown;
  state: "computing" | "known" | "forgotten";
  /** May repeat an entry. */
  reads: Entry[];
  /** May repeat an entry, and hold some that have been forgotten since. */
  readers: Entry[];
  /** The length at which `readers` is next cleared of those. */
  sweepAt: number;
  /** The last search for files that came by. */
  lastWalk: number;
  /** False if that search ends here. */
  isWatched: boolean;
  /** Set on the entry that holds a file's text. */
  file: string | undefined;
}

const FIRST_SWEEP = 16;

/**
 * Remembers results together with what they read, so that a change forgets only what depends on it.
 * An entry is named by a topic and a key: to join the two would cost a new string, and its hash, for every look-up.
 */
export class Cache {
  readonly #tables = new Map<string, Map<Key, Entry>>();
  #active: Entry | undefined;
  #walks = 0;

  /** `onCycle` answers when the computation asks for its own result. */
  memo<T>(topic: string, key: Key, compute: () => T, onCycle?: () => T): T {
    const table = this.#table(topic);
    let entry = table.get(key);
    if (entry?.state === "computing") {
      if (onCycle) return onCycle();
      throw new Error(`modelwire: ${topic} ${key} depends on itself. This is a bug in modelwire; please report it.`);
    }
    if (!entry) {
      table.set(key, (entry = newEntry(table, key)));
      try {
        entry.value = this.#within(entry, compute);
      } catch (error) {
        // Whoever catches it depends on all that led to it.
        for (const read of entry.reads) this.#noteRead(read);
        this.forget(topic, key);
        throw error;
      }
    }
    this.#noteRead(entry);
    return entry.value as T;
  }

  /** `memo`, but the files behind it are left out of `tracking`. An edit to one still makes its readers forget. */
  unwatched<T>(topic: string, key: Key, compute: () => T): T {
    const value = this.memo(topic, key, compute);
    this.#table(topic).get(key)!.isWatched = false;
    return value;
  }

  /** A result that is known to be here. */
  get<T>(topic: string, key: Key): T {
    return this.memo<T>(topic, key, () => {
      throw new Error(`modelwire: ${topic} ${key} is missing. This is a bug in modelwire; please report it.`);
    });
  }

  /** A fact from outside. It is forgotten only by `forget`, whatever `read` looked at. */
  input<T>(topic: string, key: Key, read: () => T, file?: string): T {
    const table = this.#table(topic);
    let entry = table.get(key);
    if (!entry) {
      entry = newEntry(table, key, file);
      entry.value = this.untracked(read);
      entry.state = "known";
      table.set(key, entry);
    }
    this.#noteRead(entry);
    return entry.value as T;
  }

  untracked<T>(compute: () => T): T {
    return this.#within(undefined, compute);
  }

  /** Runs `compute`, and adds to `files` every file that it depended on, also when it throws. */
  tracking<T>(files: Set<string>, compute: () => T): T {
    const root = newEntry(undefined, "");
    try {
      return this.#within(root, compute);
    } finally {
      const walk = ++this.#walks;
      const reached = [root];
      for (const entry of reached) {
        if (entry.file) files.add(entry.file);
        for (const read of entry.reads) {
          if (read.lastWalk !== walk && read.isWatched) reached.push(read);
          read.lastWalk = walk;
        }
      }
      drop(root);
    }
  }

  forget(topic: string, key: Key): void {
    const stale = [this.#table(topic).get(key)];
    for (let entry = stale.pop(); entry; entry = stale.pop()) {
      if (entry.state === "forgotten") continue;
      for (const reader of entry.readers) stale.push(reader);
      drop(entry);
    }
  }

  #table(topic: string): Map<Key, Entry> {
    let table = this.#tables.get(topic);
    if (!table) this.#tables.set(topic, (table = new Map()));
    return table;
  }

  #noteRead(entry: Entry): void {
    const reader = this.#active;
    if (!reader || entry.readers.at(-1) === reader) return;
    reader.reads.push(entry);
    if (entry.readers.length >= entry.sweepAt) {
      entry.readers = entry.readers.filter(({ state }) => state !== "forgotten");
      entry.sweepAt = FIRST_SWEEP + 2 * entry.readers.length;
    }
    entry.readers.push(reader);
  }

  #within<T>(entry: Entry | undefined, compute: () => T): T {
    const outer = this.#active;
    this.#active = entry;
    try {
      return compute();
    } finally {
      this.#active = outer;
      if (entry?.state === "computing") entry.state = "known";
    }
  }
}

function newEntry(table: Entry["table"], key: Key, file?: string): Entry {
  return {
    table,
    key,
    value: undefined,
    state: "computing",
    reads: [],
    readers: [],
    sweepAt: FIRST_SWEEP,
    lastWalk: 0,
    isWatched: true,
    file,
  };
}

/** What it read still lists it until the next sweep, so it must hold on to nothing. */
function drop(entry: Entry): void {
  entry.table?.delete(entry.key);
  entry.state = "forgotten";
  entry.key = "";
  entry.value = undefined;
  entry.reads = [];
  entry.readers = [];
}
