import { expect, test } from 'vitest';
import { readLesson } from '../../src/course/load-lesson.ts';
import { folderWith, lesson, LESSON } from '../support/course-folder.js';

const fence = (head, code = '1;') => `\`\`\`${head}\n${code}\n\`\`\``;
const tag = (name, ...parts) => `<${name}>\n${parts.join('\n')}\n</${name.split(' ')[0]}>`;

async function read(body) {
  const problems = [];
  const { programs } = await readLesson(folderWith({ [LESSON]: lesson(body) }), LESSON, problems);
  return { programs, problems };
}

test.each([
  [[fence('ts')], ['main.ts']],
  [[fence('tsx')], ['main.tsx']],
  [[fence('jsx', '<p />;')], ['main.jsx']],
  [
    [fence('ts', "import './a.js';"), fence('js title="a.js"')],
    ['main.ts', 'a.js'],
  ],
  [
    [fence('js', "import './a.js';"), fence('ts title="a.ts"')],
    ['main.js', 'a.ts'],
  ],
  [[fence('ts'), fence('ts fragment')], ['main.ts']],
  // These were only shown before they could run, and still are.
  [[fence('js'), fence('ts'), fence('html')], ['main.js']],
  [[fence('ts title="types.ts"'), fence('js')], ['main.js']],
])('an example of %j runs as %j', async (fences, names) => {
  const { programs, problems } = await read(
    [tag('Example', ...fences), fence('ts'), fence('html')].join('\n\n'),
  );
  expect(problems).toEqual([]);
  expect(Object.keys(programs[0].files)).toEqual(names);
  expect(programs[0]).toMatchObject({ entry: names[0], html: undefined });
});

test('each scenario has the runtime, the language and the page of its trace, unless it brings its own', async () => {
  const scenarios = [
    tag('Scenario name="a"', fence('ts', '2;')),
    tag('Scenario name="b"', fence('html', '<b></b>'), fence('js', '3;')),
  ];
  const { programs } = await read(
    tag('Trace runtime="page"', fence('html', '<p></p>'), fence('ts'), ...scenarios),
  );
  expect(programs).toMatchObject([
    { runtime: 'page', html: '<p></p>', files: { 'main.ts': '1;\n2;' } },
    { runtime: 'page', html: '<b></b>', files: { 'main.ts': '1;\n3;' } },
  ]);
});

test('a block has one page', async () => {
  const { problems } = await read(tag('Example runtime="page"', fence('html'), fence('html'), fence('js')));
  expect(problems).toMatchObject([{ message: '<Example> has two pages.' }]);
});
