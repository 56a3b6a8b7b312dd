import { expect, test } from 'vitest';
import { verdictPlan } from '../../src/course/grading-plan.ts';
import { loadCourse } from '../../src/course/load-course.ts';
import { loadExercise } from '../../src/course/load-exercise.ts';
import { courseWith, task } from '../support/course-folder.js';
import { runner } from './support.js';

/** Grades and explains an answer, and gives the story of its one test. */
async function explained({ runtime, language, imports = '', body, answer }) {
  const name = language.endsWith('x') ? 'Answer' : 'answer';
  const tests = `import { expect, test } from 'vitest';\nimport { ${name} } from './solution.js';\n${imports}
    test('the test', async () => { ${body} });`;
  const root = courseWith({
    'exercises/a/exercise.md': task(`hints: [Look.]\nruntime: ${runtime}`),
    [`exercises/a/starter.${language}`]: answer,
    [`exercises/a/solution.${language}`]: answer,
    [`exercises/a/examples.test.${language}`]: tests,
    [`exercises/a/hidden.test.${language}`]: tests,
  });
  const request = { plan: verdictPlan(await loadExercise(root, 'a'), 'examples'), answer };
  const { diagnosis, tests: results } = await runner.explain(request, await runner.grade(request));
  const result = results.at(-1);
  const story = result.story.map(({ line, text, outcome }) =>
    [line, text, outcome?.how, outcome?.value].filter(Boolean).join(' | '),
  );
  return { causes: diagnosis?.map(({ message }) => message), story, result };
}

const REACT = "import { fireEvent, render, screen } from '@testing-library/react';";

test('a typo that a listener swallows is named, after the click', async () => {
  const { causes, story } = await explained({
    runtime: 'page',
    language: 'js',
    body: `document.body.innerHTML = '<button>Buy</button>';
      answer(document.body.firstChild);
      document.querySelector('button').click();
      expect(document.body.textContent).toBe('Bought');`,
    answer: `export function answer(button) {
      button.addEventListener('click', () => {
        try { buton.textContent = 'Bought'; } catch {}
      });
    }`,
  });
  expect(causes).toEqual(['Line 3 threw ReferenceError: buton is not defined']);
  expect(story).toEqual([
    'answer(<button>Buy</button>) | returned | undefined',
    '<button>Buy</button>.click()',
    '3 | ReferenceError: buton is not defined',
    '3 | ReferenceError: buton is not defined',
    'document.body.textContent',
  ]);
});

test('a typo that a boundary swallows is named once', async () => {
  const { causes, story } = await explained({
    runtime: 'page',
    language: 'jsx',
    imports: REACT,
    body: `render(<Answer>Hi</Answer>, { onCaughtError() {} }); expect(document.body.innerHTML).toContain('Hi');`,
    answer: `import { Component } from 'react';
      const Note = ({ text }) => <p>{txet}</p>;
      export class Answer extends Component {
        state = {};
        static getDerivedStateFromError = () => ({ hasFailed: true });
        render() { return this.state.hasFailed ? null : <Note text={this.props.children} />; }
      }`,
  });
  expect(causes).toEqual(['Line 2 threw ReferenceError: txet is not defined']);
  expect(story.slice(0, -1)).toEqual([
    'render(<Answer>Hi</Answer>, { onCaughtError: [Function] })',
    '2 | ReferenceError: txet is not defined',
  ]);
});

test("React's own call of a component, with no props, is not taken for a slip", async () => {
  const { causes, story, result } = await explained({
    runtime: 'page',
    language: 'jsx',
    imports: REACT,
    body: `try { render(<Answer name="Ana" />); } catch {}
      render(<Answer name="" />);
      fireEvent.click(screen.getByRole('button'));
      expect(screen.getByRole('button')).toBe(null);`,
    answer: `export function Answer({ name }) {
      if (name) throw new RangeError('Taken');
      return <button>Join</button>;
    }`,
  });
  expect(causes).toBeUndefined();
  expect(story.join()).not.toContain('TypeError');
  expect(story).toContain('fireEvent.click(<button>Join</button>)');
  expect(result.actual).toMatch(/^<button>\s*Join\s*<\/button>$/);
});

test('a typo that error middleware swallows is named, between the request and its response', async () => {
  const { causes, story } = await explained({
    runtime: 'node',
    language: 'ts',
    body: `answer().listen(3000); expect((await fetch('/books')).status).toBe(200);`,
    answer: `import express from 'express';
      export const answer = () => express()
        .get('/books', (request: any, response: any, next: any) => {
          try { response.jsno([]); } catch (error) { next(error); }
        })
        .use((error: Error, request: any, response: any, next: any) => response.sendStatus(500));`,
  });
  expect(causes).toEqual(['Line 4 threw TypeError: response.jsno is not a function']);
  expect(story.filter((step) => /fetch|next|Status/.test(step))).toEqual([
    "fetch('/books')",
    '4 | next(TypeError: response.jsno is not a function)',
    '6 | response.sendStatus(500)',
    'fetch(…) | fulfilled | Response 500',
    "(await fetch('/books')).status",
  ]);
});

test('review notes read types and JSX', async () => {
  const source = 'const a = (n: number) => (\n<p onClick={() => { try { f(n as 1) } catch {} }} />);';
  expect(await runner.review(source, 'solution.tsx')).toMatchObject([{ kind: 'empty-catch', line: 2 }]);
});

test("a trace leaves out React's own call of a component", async () => {
  const source = `import { createRoot } from 'react-dom/client';
    const Price = (props) => <p>{props.item.pence}</p>;
    createRoot(document.body, { onUncaughtError() {} }).render(<Price />);`;
  const root = courseWith({
    'lessons/basics/price.mdx': `---\ntitle: A\ndescription: B\norder: 2\n---\n<Example runtime="page">\n\`\`\`jsx\n${source}\n\`\`\`\n</Example>\n`,
  });
  const [program] = (await loadCourse(root)).lessons.flatMap(({ programs }) => programs);
  const told = JSON.stringify((await runner.trace(program)).steps);
  expect(told).toContain("reading 'pence'");
  expect(told).not.toContain("reading 'item'");
});
