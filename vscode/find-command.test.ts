import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../cli/test-support/folder.ts";
import manifest from "../package.json" with { type: "json" };
import { findCommand } from "./find-command.ts";

test("the nearest installation is taken, and the setting only where there is none", () => {
  const inApp = join("apps/shop/node_modules/cadence-js", manifest.bin.cdc);
  const inApps = join("apps/node_modules/cadence-js", manifest.bin.cdc);
  const inCopy = join("copy", manifest.bin.cdc);
  const { root } = folderWith({ [inApp]: "", [inApps]: "", [inCopy]: "" });
  const find = (folder, setting = join(root, "copy")) => findCommand([join(root, folder)], setting);
  expect(find("apps/shop/cadence/contracts")).toBe(join(root, inApp));
  expect(find("apps/game")).toBe(join(root, inApps));
  expect(find("loose")).toBe(join(root, inCopy));
  expect(find("loose", "")).toBeUndefined();
});
