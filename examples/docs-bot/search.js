import { readdirSync, readFileSync } from "node:fs";
import MiniSearch from "minisearch";

const ROOT = new URL("../../", import.meta.url);
const MAX_SOURCES = 3;
const EXCERPT_LENGTH = 240;
const STOP_WORDS = new Set(
  "a an and are can do does for how i if in is it my of on or the to what when where which why with".split(
    " ",
  ),
);

/** Indexes the project's documentation by section, and returns the function that answers a question from it. */
export function createSearch() {
  const pages = readdirSync(new URL("docs/", ROOT)).filter((name) => name.endsWith(".md"));
  const sections = ["README.md", ...pages.map((name) => `docs/${name}`)].flatMap(sectionsOf);
  const index = new MiniSearch({
    fields: ["title", "text"],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    processTerm: (term) => (STOP_WORDS.has(term.toLowerCase()) ? null : term.toLowerCase()),
    searchOptions: { boost: { title: 3 }, prefix: (term) => term.length > 3, fuzzy: 0.15 },
  });
  index.addAll(sections.map((section, id) => ({ id, ...section })));

  return (question) => {
    const hits = index.search(question).slice(0, MAX_SOURCES);
    return {
      response: hits.length ? sections[hits[0].id].text : "The documentation says nothing about that.",
      sources: hits.map(({ id, terms }) => {
        const { title, url, text } = sections[id];
        return { title, url, excerpt: excerptOf(text, terms) };
      }),
    };
  };
}

function sectionsOf(path) {
  const sections = [{ title: path, url: path, text: "" }];
  let inCode = false;
  for (const line of readFileSync(new URL(path, ROOT), "utf8").split("\n")) {
    if (line.startsWith("```")) inCode = !inCode;
    const title = !inCode && /^#+ (.+)/.exec(line)?.[1];
    if (title) sections.push({ title, url: `${path}#${anchorOf(title)}`, text: "" });
    else sections.at(-1).text += `${line}\n`;
  }
  return sections.map((section) => ({ ...section, text: section.text.trim() })).filter(({ text }) => text);
}

function anchorOf(title) {
  return title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

/** The start of the paragraph that has most of the matched words. */
function excerptOf(text, terms) {
  const score = (paragraph) => terms.filter((term) => paragraph.toLowerCase().includes(term)).length;
  const [best] = text.split("\n\n").sort((a, b) => score(b) - score(a));
  return best.replace(/\s+/g, " ").slice(0, EXCERPT_LENGTH);
}
