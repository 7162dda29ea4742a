export const lazyValue = 9; // kept lazyValue: export
