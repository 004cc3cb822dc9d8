// Writes docs/api from the built declarations and their doc comments. With --check, it fails if those pages are stale,
// so they are also the report in which a change to the public API shows.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-api';
import { PACKAGES } from './packages.mjs';

const folder = fileURLToPath(new URL('../docs/api/', import.meta.url));
const entries = PACKAGES.flatMap(({ path, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, file]) => file.endsWith('.js'))
    .map(([entry, file]) => ({ name: manifest.name + entry.slice(1), file: path + file.replace(/\.js$/, '.d.ts') })),
);
const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const undocumented = [];

const exportsOf = (entry) => exportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.file)));
const exportsOfModule = (module) =>
  checker
    .getExportsOfModule(module)
    .map((symbol) => ({
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export |declare )+/, '')
    .replace(/\$\d+\b/g, '');
const oneLine = (node) => print(node).replace(/\s+/g, ' ').replace(/;$/, '');
const comment = (node) => ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc).at(-1);

function summary(name, nodes) {
  const text = ts.getTextOfJSDocComment(nodes.map(comment).find(Boolean)?.comment) ?? '';
  if (text === '') undocumented.push(name);
  return text.replace(/\{@link (\S+?) ?\}/g, '`$1`');
}

function members(owner, declaration) {
  const byName = new Map();
  for (const member of declaration.members) {
    const hidden = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    const name = member.name?.getText() ?? 'constructor';
    if (!hidden && !name.startsWith('#')) byName.set(name, [...(byName.get(name) ?? []), member]);
  }
  return [...byName].map(([name, nodes]) => {
    const signatures = nodes.map((node) => `\`${oneLine(node).replaceAll('`', "'")}\``).join('<br>');
    return `- ${signatures}<br>${summary(`${owner}.${name}`, nodes).replace(/\s+/g, ' ')}`;
  });
}

/** The members that a class forwards to its vector, which an interface of the same name declares. */
function forwarded(nodes) {
  const bases = nodes.filter(ts.isInterfaceDeclaration).flatMap((node) => node.heritageClauses?.[0].types ?? []);
  const names = bases.flatMap((base) =>
    checker
      .getTypeAtLocation(base)
      .getProperties()
      .map(({ name }) => `\`${name}\``),
  );
  return names.length > 0 && `From its vector: ${names.sort().join(', ')}.`;
}

function section({ name, symbol }) {
  const nodes = symbol.declarations;
  if (nodes.some(ts.isModuleDeclaration)) {
    return exportsOfModule(symbol)
      .map((member) => section({ ...member, name: `${name}.${member.name}` }))
      .join('\n\n');
  }
  // `DataFrame` is a constructor with signatures of its own, beside an alias of the class.
  const isValue = symbol.flags & ts.SymbolFlags.Value;
  const declaredClass =
    isValue && checker.getDeclaredTypeOfSymbol(symbol).symbol?.declarations?.find(ts.isClassDeclaration);
  const examples = nodes
    .flatMap((node) => [...(comment(node)?.tags ?? [])])
    .filter((tag) => tag.tagName.text === 'example');
  const heading = declaredClass
    ? print(declaredClass)
        .replace(/\s+/g, ' ')
        .replace(/ \{ (#private|[a-z[]|\})(?![^{]*\}>).*/, '')
    : nodes.map(print).join('\n');
  const code = [heading, ...examples.map((tag) => `\n${ts.getTextOfJSDocComment(tag.comment)}`)].join('\n');
  return [
    `## ${name}`,
    summary(name, nodes),
    `\`\`\`typescript\n${code}\n\`\`\``,
    declaredClass && forwarded(nodes),
    declaredClass && members(name, declaredClass).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const pages = new Map();
const published = entries.filter(({ name }) => name.startsWith('spanframe')).flatMap(exportsOf);
for (const { path, folder: name, manifest } of PACKAGES) {
  const own = published.filter(({ symbol }) => symbol.declarations[0].getSourceFile().fileName.startsWith(path));
  if (own.length > 0) pages.set(`${name}.md`, [`# ${manifest.name}`, ...own.map(section)].join('\n\n'));
}
pages.set(
  'README.md',
  [
    '# API reference',
    'Generated from the doc comments by `npm run api`. These pages hold all that `spanframe` and `spanframe/node` export, by the package that defines it. A class lists its own members, and inherits those of the class that it extends.',
    [...pages.keys()].map((page) => `- [${page.replace('.md', '')}](${page})`).join('\n'),
    '## Exports by entry point',
    'A name that `spanframe` does not export is a building block for the packages above its own.',
    ...entries.map(
      (entry) =>
        `### ${entry.name}\n\n${exportsOf(entry)
          .map(({ name }) => `\`${name}\``)
          .join('\n')}`,
    ),
  ].join('\n\n'),
);

mkdirSync(folder, { recursive: true });
for (const [page, text] of pages) {
  if (!process.argv.includes('--check')) writeFileSync(folder + page, `${text}\n`);
  else if (!existsSync(folder + page) || readFileSync(folder + page, 'utf8') !== `${text}\n`) {
    console.error(`The public API differs from docs/api/${page}. If that is intended, run: npm run api`);
    process.exitCode = 1;
  }
}
if (undocumented.length > 0) {
  console.error(`These have no doc comment: ${undocumented.join(', ')}`);
  process.exitCode = 1;
}
