import { typeAdapter, type Int } from "modelwire";

interface Folder {
  name: string;
  size?: Int;
  children: Folder[];
}
export const folders = typeAdapter<Folder>();
