// Checks the style sheet against the browsers that package.json lists.
// @ts-expect-error The package does not export its types.
import doiuse from "doiuse";
import postcss from "postcss";
import { styleSheet } from "./styles.js";

/** Features that some of those browsers lack, and that the page is whole without. */
const DISPENSABLE = new Set([
  "css-overflow-anchor",
  "css-paged-media",
  "css-resize",
  "css-scrollbar",
  // These three are missing only where there is no mouse, or no touch.
  "css3-cursors",
  "css3-cursors-grab",
  "css-touch-action",
]);

const check = doiuse({
  /** @param {{ feature: string, featureData: { missing?: string }, message: string }} usage */
  onFeatureUsage({ feature, featureData, message }) {
    if (!featureData.missing || DISPENSABLE.has(feature)) return;
    console.error(message);
    process.exitCode = 1;
  },
});
await postcss([check]).process(styleSheet(), { from: "styles.css" });
