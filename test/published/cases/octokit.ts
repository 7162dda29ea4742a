import type { Case } from "../support/project.ts";

const SCHEMAS = [
  "full-repository",
  "issue",
  "pull-request",
  "commit",
  "release",
  "workflow-run",
  "check-run",
  "gist-simple",
  "repository-ruleset",
  "timeline-issue-events",
];

export const octokitApi: Case = {
  packages: ["@octokit/openapi-types"],
  summary: "Schemas such as `issue` and `pull-request`, a request body and a response",
  source: 'import type { components, operations, paths } from "@octokit/openapi-types";',
  types: [
    ...SCHEMAS.map((name) => `components["schemas"]["${name}"]`),
    'operations["issues/create"]["requestBody"]["content"]["application/json"]',
    'paths["/user"]["get"]["responses"][200]["content"]["application/json"]',
  ],
};

export const octokitWebhooks: Case = {
  packages: ["@octokit/webhooks-types"],
  summary: "The events for pushes, issues, pull requests, releases and workflow runs",
  source: 'import type * as Webhooks from "@octokit/webhooks-types";',
  types: ["Push", "Issues", "PullRequest", "Release", "WorkflowRun"].map((name) => `Webhooks.${name}Event`),
};
