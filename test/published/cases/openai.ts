import type { Case } from "../support/project.ts";

export const openai: Case = {
  packages: ["openai"],
  summary: "Chat completions and responses, with their parameters and stream events; embeddings, batches",
  source: 'import type OpenAI from "openai";',
  types: [
    "OpenAI.ChatCompletion",
    "OpenAI.ChatCompletionChunk",
    "OpenAI.ChatCompletionCreateParams",
    "OpenAI.ChatCompletionMessageParam",
    "OpenAI.Responses.Response",
    "OpenAI.Responses.ResponseCreateParams",
    "OpenAI.Responses.ResponseStreamEvent",
    "OpenAI.CreateEmbeddingResponse",
    "OpenAI.Batch",
  ],
};
