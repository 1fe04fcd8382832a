import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { folderWith } from "../test-support/folder.ts";

/** Runs each script once, whether or not it fails. */
function covering(scripts, others = {}) {
  const literal = (path) => `"${Array.from(path, (each) => `\\u{${each.codePointAt(0).toString(16)}}`).join("")}"`;
  const runs = Object.keys(scripts).map((path) => `Test.executeScript(Test.readFile(${literal(path)}), [])`);
  const suite = `import Test\naccess(all) fun test() {\n${runs.join("\n")}\n}`;
  const { root, cdc } = folderWith({ ...scripts, ...others, "a_test.cdc": suite });
  return {
    root,
    run: (...flags) => cdc("test", "--cover", ...flags),
    read: (path) => readFileSync(join(root, path), "utf8"),
  };
}

describe("LCOV", () => {
  async function recordsOf(...lines) {
    const { run, read } = covering({ "s.cdc": lines.join("\n") });
    expect((await run()).code).toBe(0);
    return read("lcov.info")
      .match(/^(FN|BRDA|BRF|BRH|DA|LF|LH):.*/gm)
      .join(" ");
  }

  test("counts each line that has a function or a branch", async () => {
    const records = await recordsOf(
      "access(all) fun idle() {}",
      "access(all) fun main(): [Int] {",
      "  return [",
      '    Int.fromString("x") ?? 2',
      "  ]",
      "}",
    );
    expect(records).toBe(
      "FN:1,idle FN:2,main BRDA:4,0,0,0 BRDA:4,0,1,1 BRF:2 BRH:1 DA:1,0 DA:2,1 DA:3,1 DA:4,1 LF:4 LH:3",
    );
  });

  test("a line on which a branch was taken has run, though its statement has not", async () => {
    const records = await recordsOf(
      "access(all) fun main() { if 1 > 2 == (",
      "false || true == false) == false { log(1) } }",
    );
    expect(records).toContain("BRDA:2,1,0,0 BRDA:2,1,1,1 BRF:4 BRH:2 DA:1,1 DA:2,1");
  });

  test.for([
    ["fails before its test", 'if Int.fromString("x")! > 0 {}', "BRDA:2,0,0,- BRDA:2,0,1,- BRDA:2,1,0,1"],
    ["matches no case", "switch 1 { case 2: log(2) }", "BRDA:2,0,0,- BRDA:2,1,0,1"],
  ])("a line that %s has an arm for that way out", async ([, line, expected]) => {
    expect(await recordsOf("access(all) fun main() {", line, "}")).toContain(`FN:1,main ${expected} BRF`);
  });
});

describe("pages", () => {
  const twoOnALine =
    "access(all) fun main() {\nlog(1); log(2)\nif 1 > 2 { log(3) }\nif 1 > 2 {\nlog(4)\n}\nlog(5); log(6)\nlog(7)\n}";

  test("give the terminal's figure for statements, and the profile's count for a line", async () => {
    const { run, read } = covering({ "s.cdc": twoOnALine });
    expect((await run("--coverhtml", "pages")).stdout).toContain("83.3% of statements");
    const figure = /83\.3% <\/span>\s*<span class="quiet">Statements<\/span>\s*<span class='fraction'>5\/6/;
    expect(read("pages/index.html")).toMatch(figure);
    expect(read("pages/s.cdc.html")).toMatch(figure);
    expect(read("pages/s.cdc.html")).toContain('cline-yes">2x');
    expect(read("pages/s.cdc.html")).toMatch(/statement not covered" >log\(3\)/);
  });

  test.for(["index.html", "s.cdc.html", "base.css"])("leave a hand-written %s alone", async (name) => {
    const { run, read } = covering({ "s.cdc": twoOnALine }, { [`site/${name}`]: "mine" });
    const stderr = expect.stringContaining(`would overwrite site/${name}`);
    expect(await run("--coverhtml", "site")).toMatchObject({ code: 2, stderr });
    expect(read(`site/${name}`)).toBe("mine");
    for (const _ of ["new", "again"]) expect((await run("--coverhtml", "pages")).code).toBe(0);
  });
});

test.skipIf(process.platform === "win32")("names stay text, and every link leads to a file", async () => {
  const names = ["<i>x", "c#1", "a?b%41", "'\" &lt;", "javascript:x", "a\x1b[31m", "a\x07", "a\nDA:9,9", "a\u202e"];
  const paths = names.flatMap((name) => [`${name}/s.cdc`, `plain/${name}.cdc`]);
  const scripts = paths.map((path, index) => [path, `access(all) fun main() { log(${index}) }`]);
  const { root, run, read } = covering(Object.fromEntries(scripts));
  expect((await run("--coverhtml", "pages")).code).toBe(0);
  expect(read("lcov.info").match(/^SF:/gm)).toHaveLength(paths.length);
  expect(read("lcov.info")).toContain("SF:a%1B[31m/s.cdc\n");
  expect(read("lcov.info")).toContain("SF:c#1/s.cdc\n");

  const pages = readdirSync(join(root, "pages"), { recursive: true }).filter((path) => path.endsWith(".html"));
  expect(pages).toHaveLength(paths.length + names.length + 2);
  for (const path of ["lcov.info", ...pages.map((page) => `pages/${page}`)]) {
    expect(read(path)).not.toMatch(/[^\P{Cc}\n\t]|\u202e|^DA:9/mu);
  }
  for (const page of pages) {
    const html = read(`pages/${page}`);
    expect(html).not.toContain("<i>");
    for (const [, link] of html.matchAll(/(?:href|src)="(?!https:)([^"]*)"/g)) {
      const target = new URL(link.replaceAll("&#39;", "'"), pathToFileURL(join(root, "pages", page)));
      expect(existsSync(fileURLToPath(target)), `${link} in ${page}`).toBe(true);
    }
  }
});
