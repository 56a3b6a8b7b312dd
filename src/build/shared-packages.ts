import { bundleKnownPackages } from '../course/packages.ts';
import type { Course } from '../course/types.ts';
import { SHARED_PREFIX, withDependencies } from '../sandbox/package-format.ts';
import type { Files } from '../sandbox/types.ts';
import type { WithPackageAssets } from '../site/built-course/types.ts';
import { writeAsset } from './assets.ts';

const PLAYGROUND_PACKAGES = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client'];

const specifiersIn = (packages: Files): string[] =>
  Object.keys(packages).filter((name) => !name.startsWith(SHARED_PREFIX));

/** All the packages of a course, bundled together, so that a learner downloads each once. */
export class SharedPackages {
  readonly #modules: Files;
  readonly #scratch: string;

  private constructor(modules: Files, scratch: string) {
    this.#modules = modules;
    this.#scratch = scratch;
  }

  static async of({ root, lessons, exercises }: Course, scratch: string): Promise<SharedPackages> {
    const programs = lessons.flatMap((lesson) => [
      ...lesson.programs,
      ...lesson.predictions.map(({ program }) => program),
    ]);
    const specifiers = [...programs, ...exercises.values()].flatMap(({ packages }) => specifiersIn(packages));
    return new SharedPackages(
      await bundleKnownPackages([...specifiers, ...PLAYGROUND_PACKAGES], root),
      scratch,
    );
  }

  /** The shared modules that stand in for a program's own bundle. */
  modulesFor(packages: Files): Files {
    const names = withDependencies(this.#modules, specifiersIn(packages));
    return Object.fromEntries(Object.entries(this.#modules).filter(([name]) => names.includes(name)));
  }

  playgroundAssets(): Record<string, string> | undefined {
    const packages = Object.fromEntries(PLAYGROUND_PACKAGES.map((name) => [name, '']));
    return this.withAssets({ packages }).packageAssets;
  }

  withAssets<T extends { packages: Files }>({ packages, ...rest }: T): WithPackageAssets<T> {
    const assets = Object.entries(this.modulesFor(packages)).map(([name, code]) => {
      const file = `package-${name.replace(/^\W/, '').replace(/\W/g, '-')}.json`;
      return [name, writeAsset(this.#scratch, file, JSON.stringify(code))];
    });
    return assets.length > 0 ? { ...rest, packageAssets: Object.fromEntries(assets) } : rest;
  }
}
