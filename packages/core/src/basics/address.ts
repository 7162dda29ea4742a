/** A declaration, by its file and qualified name; then the properties that lead on, as in `Api["schemas"]["User"]`. */
export interface Address {
  file: string;
  path: string[];
  properties: string[];
}
