import { typeAdapter } from "modelwire";

interface Post {
  /** @json { name: "headline" */
  title: string;
}

typeAdapter<Post>();
