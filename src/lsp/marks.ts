// A source has no byte-order mark, but a buffer may, and then the editor counts it as a column of the first line.

/** Moves every position in a message that is on the first line of such a buffer. `uri` is the document that it is about. */
export function shifted<T>(message: T, uri: string, by: 1 | -1, hasMark: (uri: string) => boolean): T {
  const visit = (value: unknown, about: string): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => visit(item, about));
    const object = value as { line?: number; character?: number; uri?: string; textDocument?: { uri: string } };
    if (object.character !== undefined)
      return object.line === 0 && hasMark(about) ? { line: 0, character: Math.max(0, object.character + by) } : value;
    const own = object.uri ?? object.textDocument?.uri ?? about;
    // The keys of a workspace edit's `changes` are documents.
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, visit(part, key.includes(":") ? key : own)]),
    );
  };
  return visit(message, uri) as T;
}
