interface Entry {
  key: string;
  value: unknown;
  isComputing: boolean;
  /** May repeat an entry. */
  reads: Entry[];
  /** Made when the first one comes: a large project has many entries. */
  readers: Set<Entry> | undefined;
  /** Spares a computation that asks again and again the look into `readers`. */
  lastReader: Entry | undefined;
  /** Set on the entry that holds a file's text. */
  file: string | undefined;
}

/** Remembers results together with what they read, so that a change forgets only what depends on it. */
export class Cache {
  readonly #entries = new Map<string, Entry>();
  #active: Entry | undefined;

  /** `onCycle` answers when the computation asks for its own result. */
  memo<T>(key: string, compute: () => T, onCycle?: () => T): T {
    let entry = this.#entries.get(key);
    if (entry?.isComputing) {
      if (onCycle) return onCycle();
      throw new Error(`modelwire: ${key} depends on itself. This is a bug in modelwire; please report it.`);
    }
    if (!entry) {
      entry = newEntry(key);
      this.#entries.set(key, entry);
      try {
        entry.value = this.#within(entry, compute);
      } catch (error) {
        this.forget(key);
        throw error;
      }
    }
    this.#noteRead(entry);
    return entry.value as T;
  }

  /** A fact from outside. It is forgotten only by `forget`, whatever `read` looked at. */
  input<T>(key: string, read: () => T, file?: string): T {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = Object.assign(newEntry(key), { isComputing: false, value: this.untracked(read), file });
      this.#entries.set(key, entry);
    }
    this.#noteRead(entry);
    return entry.value as T;
  }

  untracked<T>(compute: () => T): T {
    return this.#within(undefined, compute);
  }

  /** Runs `compute`, and adds to `files` every file that it depended on, also when it throws. */
  tracking<T>(files: Set<string>, compute: () => T): T {
    const root = newEntry("");
    try {
      return this.#within(root, compute);
    } finally {
      unlink(root);
      const reached = new Set(root.reads);
      for (const entry of reached) {
        if (entry.file) files.add(entry.file);
        for (const read of entry.reads) reached.add(read);
      }
    }
  }

  forget(key: string): void {
    const first = this.#entries.get(key);
    const stale = new Set(first ? [first] : []);
    for (const entry of stale) {
      this.#entries.delete(entry.key);
      for (const reader of entry.readers ?? []) stale.add(reader);
      unlink(entry);
    }
  }

  #noteRead(entry: Entry): void {
    const reader = this.#active;
    if (!reader || entry.lastReader === reader) return;
    entry.lastReader = reader;
    reader.reads.push(entry);
    (entry.readers ??= new Set()).add(reader);
  }

  #within<T>(entry: Entry | undefined, compute: () => T): T {
    const outer = this.#active;
    this.#active = entry;
    try {
      return compute();
    } finally {
      this.#active = outer;
      if (entry) entry.isComputing = false;
    }
  }
}

function newEntry(key: string): Entry {
  return {
    key,
    value: undefined,
    isComputing: true,
    reads: [],
    readers: undefined,
    lastReader: undefined,
    file: undefined,
  };
}

function unlink(reader: Entry): void {
  for (const read of reader.reads) {
    read.readers!.delete(reader);
    read.lastReader = undefined;
  }
}
