/** Data from outside. A name that is spelt out in a string would be kept for that reason. */
export const data = (text: string): string => text.replaceAll("~", "");
export const parse = (text: string): unknown => JSON.parse(data(text));
