import { element } from "./dom.ts";

/** Fills a tab list. It is one tab stop; the arrow keys, Home and End move within it. */
export function createTabs(
  list: HTMLElement,
  panel: HTMLElement,
  labels: string[],
  onSelect: (index: number) => void,
): void {
  const tabs = labels.map((label) => element("button", "", label));
  const mark = (selected: number): void => {
    for (const [index, tab] of tabs.entries()) {
      tab.setAttribute("aria-selected", `${index === selected}`);
      tab.tabIndex = index === selected ? 0 : -1;
    }
    panel.setAttribute("aria-labelledby", tabs[selected]!.id);
  };
  const select = (index: number): void => {
    mark(index);
    tabs[index]!.focus();
    onSelect(index);
  };

  for (const [index, tab] of tabs.entries()) {
    tab.id = `${list.id}-${index}`;
    tab.setAttribute("role", "tab");
    tab.setAttribute("aria-controls", panel.id);
    tab.addEventListener("click", () => select(index));
    tab.addEventListener("keydown", (event) => {
      const target = new Map([
        ["ArrowLeft", index + tabs.length - 1],
        ["ArrowRight", index + 1],
        ["Home", 0],
        ["End", tabs.length - 1],
      ]).get(event.key);
      if (target === undefined) return;
      event.preventDefault();
      select(target % tabs.length);
    });
  }
  list.append(...tabs);
  mark(0);
}
