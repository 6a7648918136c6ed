const TELLING_KEY =
  /(?:^[ \t\u00a0]{0,40}|[{,] ?)["'“]?(railway|stations|links|services)["'”]?[ \t\u00a0]?:(?!-)/gim;
const FIRST_KEY = /^(?:\s*[#%].*\n){0,200}\s*(?:---\s+)?(?:\{\s*)?railway ?:(?!-)/;
const JSON_START = /^\s*(\[|\/[/*]|\{\s*["}/])/;
/** A comment or a first fact in ASP. */
const FACTS_START = /^\s*(%(?!YAML)|[a-z]\w*\()/;
const HEAD = 2000;

/** Two of its main keys are enough, so that a file that lacks or misspells `railway` is told so. */
export function isRailwayYaml(text: string): boolean {
  if (JSON_START.test(text) || FACTS_START.test(text)) return false;
  if (FIRST_KEY.test(text.slice(0, HEAD).replace(/\s*\n/g, '\n'))) return true;
  const keys = new Set<string>();
  for (const [, key] of text.matchAll(TELLING_KEY)) if (keys.add(key.toLowerCase()).size > 1) return true;
  return false;
}
