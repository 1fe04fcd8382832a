import { LanguageService } from "../language-service.ts";

/** A service over files in memory. A `‸` in one of the texts marks the cursor. */
export function serviceWith(marked: Readonly<Record<string, string>>) {
  const texts = new Map(Object.entries(marked).map(([path, text]) => [path, text.replace("‸", "")]));
  const service = new LanguageService({ textOf: (path) => texts.get(path), files: () => [...texts.keys()] });
  const [path = "", text = ""] = Object.entries(marked).find(([, each]) => each.includes("‸")) ?? [];
  const cursor: [path: string, offset: number] = [path, text.indexOf("‸")];
  const setText = (path: string, text: string): void => {
    texts.set(path, text);
    service.invalidate();
  };
  const errorsIn = (path: string) => service.problems(path, { lints: false });
  return { service, texts, cursor, setText, errorsIn };
}
