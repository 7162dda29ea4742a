/** What a stream delivered, and the error that ended it, if any. */
export async function collect(stream) {
  const values = [];
  try {
    for await (const value of stream) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

/** Cuts text or bytes into chunks of these sizes, in turn. */
export function chunked(whole, sizes = [1]) {
  const chunks = [];
  for (let at = 0; at < whole.length; at += chunks.at(-1).length) {
    chunks.push(whole.slice(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}
