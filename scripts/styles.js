// The site's one style sheet, without `light-dark()`, which Safari lacks before 17.5.
import fs from "node:fs";

const STYLES = ["base", "layout", "panes", "elements", "answers", "maps", "dialogs", "reading", "media"].map((name) => `web/styles/${name}.css`);

// Of the two switches below, one is empty and the other is invalid, so `var(--light, a) var(--dark, b)`
// gives just one of the two colours.
const LIGHT = "--light: initial; --dark: ;";
const DARK = "--light: ; --dark: initial;";
/** A colour, which may be a function of functions. */
const COLOUR = String.raw`((?:[^(),]|\((?:[^()]|\([^()]*\))*\))+)`;

/** @param {string} css */
function withoutLightDark(css) {
  const rewritten = css
    .replace(new RegExp(String.raw`light-dark\(${COLOUR},\s*${COLOUR}\)`, "g"), "var(--light, $1) var(--dark, $2)")
    .replace(/(?<!-)color-scheme: light;/g, `$& ${LIGHT}`)
    .replace(/(?<!-)color-scheme: dark;/g, `$& ${DARK}`);
  if (rewritten.includes("light-dark(")) throw new Error("a light-dark() is nested too deeply to be rewritten");
  // First, so that a chosen theme and the printed page overrule the system's choice.
  return `:root { ${LIGHT} }\n@media (prefers-color-scheme: dark) { :root { ${DARK} } }\n${rewritten}`;
}

export function styleSheet() {
  return withoutLightDark(STYLES.map((file) => fs.readFileSync(file, "utf8")).join(""));
}
