declare module "*?fields" {
  /** The source name of each field of the file's classes, under its name in this bundle. */
  const fields: Record<string, string>;
  export default fields;
}

declare module "*?generated" {
  /** The code that modelwire generates for the file. */
  const code: string;
  export default code;
}
