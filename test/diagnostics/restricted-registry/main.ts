export * from "./widgets/index";
