// Bars of time relative to the native call, as SVG.

const [WIDTH, LABELS, ROW, UNIT] = [440, 140, 24, 60];
/** Longer bars are cut, or the short ones could not be told apart. */
const LONGEST = 4;

function panelOf({ title, bars }, left) {
  const rows = bars
    .toSorted((a, b) => a.ratio - b.ratio)
    .flatMap(({ name, ratio }, index) => {
      const [top, length] = [44 + index * ROW, Math.round(Math.min(ratio, LONGEST) * UNIT)];
      const fill = name === "modelwire" ? "#1f6feb" : name === "native" ? "#57606a" : "#afb8c1";
      return [
        `<text x="${LABELS - 8}" y="${top + 13}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${top}" width="${length}" height="17" fill="${fill}"/>`,
        ...(ratio > LONGEST
          ? [`<path d="M${LABELS + length - 16} ${top + 19}l8-21" stroke="#fff" stroke-width="4"/>`]
          : []),
        `<text x="${LABELS + length + 6}" y="${top + 13}">${ratio.toFixed(2)}</text>`,
      ];
    });
  return [
    `<g transform="translate(${left})">`,
    `<text x="${LABELS}" y="28" font-weight="bold">${title}</text>`,
    ...rows,
    "</g>",
  ];
}

export function chartOf(panels, caption) {
  const height = 80 + ROW * Math.max(...panels.map(({ bars }) => bars.length));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH * panels.length} ${height}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...panels.flatMap((panel, index) => panelOf(panel, index * WIDTH)),
    `<text x="${LABELS}" y="${height - 14}" fill="#57606a">Time; lower is better. ${caption.replace(/[<&]/g, " ")}.</text>`,
    "</svg>\n",
  ].join("\n");
}
