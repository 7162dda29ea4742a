/** Writes each long bigint as a string with a prefix, then takes the quotes and the prefix away. */
export function stringifyExactly(json: unknown, indent?: number | string, prefix: string = "bigint:"): string {
  let prefixed = 0;
  // Copies only what holds a bigint. A replacer would slow `JSON.stringify` down for every value.
  const withPrefixes = (value: any): unknown => {
    if (typeof value === "bigint") {
      if (Number.isSafeInteger(Number(value))) return Number(value);
      prefixed++;
      return prefix + value;
    }
    if (typeof value !== "object" || value === null || typeof value.toJSON === "function") return value;
    const keys = Array.isArray(value) ? undefined : Object.keys(value);
    let copy = value;
    for (let index = 0; index < (keys ?? value).length; index++) {
      const child: unknown = keys ? value[keys[index]!] : value[index];
      if (typeof child !== "object" && typeof child !== "bigint") continue;
      const changed = withPrefixes(child);
      if (changed === child) continue;
      if (copy === value) copy = keys ? { ...value } : [...value];
      copy[keys ? keys[index]! : index] = changed;
    }
    return copy;
  };

  const text = JSON.stringify(withPrefixes(json), undefined, indent);
  if (!prefixed) return text;

  const exact = text.replace(new RegExp(`"${prefix}(-?\\d+)"`, "g"), (_, digits: string) => {
    prefixed--;
    return digits;
  });
  // More matches than bigints: a string in the data looks like a prefixed one.
  return prefixed ? stringifyExactly(json, indent, `${Math.random().toString(36).slice(2)}:`) : exact;
}
