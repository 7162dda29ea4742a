import { typeAdapter } from "modelwire";

enum Plan {
  /** @json { fallback: true } */ Free,
  /** @json { fallback: true } */ Other,
}

typeAdapter<Plan>();
