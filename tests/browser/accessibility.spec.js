import axe from "axe-core";
import { expect, test } from "./support/lab.js";

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ lab, page }) => {
    const check = async (where) => {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
      expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`), where).toEqual([]);
    };
    await page.emulateMedia({ colorScheme });
    for (const keys of ["&h=(1%202)&highlight=sylow", "&panel=calculator&calc=cosets(%3C(1%202)%3E)&method=joins", "&panel=group&order=5", "&present=1", "&vs=Q8", "&find=sylow&h=(1%202)&full=1", "&find=nonsense", "&embed=1", "&view=automorphism&h=(1%202)"]) {
      await lab.open("S4", keys);
      await expect(lab.nodes.nth(5)).toBeVisible();
      await check(keys);
    }
    await lab.open("S3");
    for (const dialog of ["Browse", "Share", "Export", "Settings", "Help", "Compare the methods"]) {
      if (dialog === "Compare the methods") await lab.menu("Method").click();
      await lab.click(dialog);
      await expect(lab.dialog.locator(".card, .qr, .exports, .field, .manual table, progress").first()).toBeVisible();
      await check(dialog);
      await page.keyboard.press("Escape");
    }
    await page.locator("input[type=file]").setInputFiles("tests/cases/tables/loop5.txt");
    await lab.is("error");
    await check("a refusal");
    await page.setViewportSize({ width: 360, height: 740 });
    await lab.open("S4", "&h=(1%202)");
    await expect(lab.nodes.nth(5)).toBeVisible();
    await check("a phone");
  });
}
