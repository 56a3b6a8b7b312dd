/** The inputs whose values stand for numbers: how each is read and written, and its steps. */
import type { ElementNode } from '../tree/nodes.ts';
import { inputType } from './controls.ts';

interface Scale {
  /** NaN if the text is not a value of this type. */
  parse(text: string): number;
  format(number: number): string;
  /** What one unit of the `step` attribute is worth, and how many are the default. */
  unit: number;
  step: number;
}

// Fake timers replace the global.
const RealDate = Date;
const DAY = 86_400_000;
const WEEK = 7 * DAY;
const iso = (time: number): string => new RealDate(time).toISOString();
const clock = (time: number): string =>
  iso(time)
    .slice(11, 23)
    .replace(/(:00)?\.000$/, '');

function parseDate(text: string): number {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? RealDate.parse(text) : NaN;
  return !Number.isNaN(time) && iso(time).startsWith(text) ? time : NaN;
}

const parseTime = (text: string): number =>
  /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/.test(text) ? RealDate.parse(`1970-01-01T${text}Z`) : NaN;

function firstMonday(year: string): number {
  const fourth = parseDate(`${year}-01-04`);
  return fourth - ((new RealDate(fourth).getUTCDay() + 6) % 7) * DAY;
}

const NUMBER: Scale = {
  parse: (text) => (/^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text) ? +text : NaN),
  format: (number) => `${Number(number.toPrecision(15))}`,
  unit: 1,
  step: 1,
};

const SCALES: Record<string, Scale> = {
  number: NUMBER,
  range: NUMBER,
  date: { parse: parseDate, format: (time) => iso(time).slice(0, 10), unit: DAY, step: 1 },
  time: { parse: parseTime, format: clock, unit: 1000, step: 60 },
  'datetime-local': {
    parse: (text) =>
      /^.{10}[T ]/.test(text) ? parseDate(text.slice(0, 10)) + parseTime(text.slice(11)) : NaN,
    format: (time) => iso(time).slice(0, 11) + clock(time),
    unit: 1000,
    step: 60,
  },
  month: {
    parse: (text) =>
      /^\d{4}-(0[1-9]|1[0-2])$/.test(text) ? (+text.slice(0, 4) - 1970) * 12 + +text.slice(5) - 1 : NaN,
    format: (months) => iso(RealDate.UTC(1970, months)).slice(0, 7),
    unit: 1,
    step: 1,
  },
  week: {
    parse: (text) =>
      /^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])$/.test(text)
        ? firstMonday(text.slice(0, 4)) + (+text.slice(6) - 1) * WEEK
        : NaN,
    format(time) {
      const year = iso(time + 3 * DAY).slice(0, 4);
      return `${year}-W${`${Math.floor((time - firstMonday(year)) / WEEK) + 1}`.padStart(2, '0')}`;
    },
    unit: WEEK,
    step: 1,
  },
};

export const scaleOf = (input: ElementNode): Scale | undefined => SCALES[inputType(input)];

/** A limit that is not set is NaN, and so is `step` if any value will do. */
export function limitsOf(input: ElementNode, scale: Scale): Record<'min' | 'max' | 'step' | 'base', number> {
  const read = (name: string, otherwise: number): number => {
    const number = scale.parse(input.get(name) ?? '');
    return Number.isNaN(number) ? otherwise : number;
  };
  const isRange = inputType(input) === 'range';
  const given = Number(input.get('step'));
  return {
    min: read('min', isRange ? 0 : NaN),
    max: read('max', isRange ? 100 : NaN),
    step: input.get('step') === 'any' ? NaN : (given > 0 ? given : scale.step) * scale.unit,
    base: read('min', read('value', inputType(input) === 'week' ? -3 * DAY : 0)),
  };
}
