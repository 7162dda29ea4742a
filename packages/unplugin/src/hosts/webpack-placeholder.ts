// webpack and Rspack need a file behind every module. Generated modules are this one, with their specifier as the query.
export const placeholder: string = import.meta.url;
