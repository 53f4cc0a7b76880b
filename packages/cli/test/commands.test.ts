import { expect, test } from "vitest";
import { COMMANDS } from "../src/command-table";
import { createProgram } from "../src/program";

const names = Object.keys(COMMANDS);

function helpOf(command) {
  let text = "";
  command.configureOutput({
    writeOut: (piece) => (text += piece),
    getOutHelpWidth: () => 110,
    getOutHasColors: () => false,
  });
  command.outputHelp();
  return text;
}

const OPENING = `# Commands

<!-- Made from the commands' own help. To refresh it: npx vitest run packages/cli --update -->

| exit status | meaning |
|---|---|
| 0 | all went as expected |
| 1 | a failure, an error, an unexpected pass, or nothing ran |
| 2 | bad usage or input |
| 3 | the device could not be started |
`;

test("docs/commands.md is the help of every command", async () => {
  const { commands } = await createProgram(names);
  const contents = commands.map(
    (command) => `| [${command.name()}](#${command.name()}) | ${command.summary()} |\n`,
  );
  const sections = commands.map(
    (command) => `## ${command.name()}\n\n\`\`\`text\n${helpOf(command)}\`\`\`\n`,
  );
  const page = [OPENING, `| command | what it does |\n|---|---|\n${contents.join("")}`, ...sections].join(
    "\n",
  );
  await expect(page).toMatchFileSnapshot("../../../docs/commands.md");
});

test.each(names)("the examples of %s use only flags that it has", async (name) => {
  const { examples } = await COMMANDS[name].load();
  const { options } = (await createProgram([name])).commands.find((command) => command.name() === name);
  const ownWords = examples.flatMap(
    (example) => example.replace(/'[^']*'/g, "").match(`svconform ${name}\\b[^|&]*`) ?? [],
  );
  expect(ownWords).not.toEqual([]);
  expect(options.map(({ long }) => long)).toEqual(
    expect.arrayContaining(ownWords.join(" ").match(/--[\w-]+/g) ?? []),
  );
});
