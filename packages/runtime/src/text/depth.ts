const QUOTE = 34;
const BACKSLASH = 92;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
/** The one bit in which `{` and `}` differ from `[` and `]`. */
const CURLY = 32;

/** Whether the brackets outside strings nest deeper than that. The text need not be valid. */
export const isDeeperThan = (text: string, levels: number): boolean => {
  for (let at = 0, isOutside = true; levels >= 0 && at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    if (code === QUOTE) isOutside = !isOutside;
    if (isOutside && (code | CURLY) === OPEN_OBJECT) levels--;
    if (isOutside && (code | CURLY) === CLOSE_OBJECT) levels++;
  }
  return levels < 0;
};
