import { addMembers, type Members } from '../binding/define.ts';
import { isIndex, makeIterable, withItems } from '../binding/exotic.ts';
import { backingAs, interfaces, type Interface } from '../binding/backing.ts';
import { fail } from '../binding/failure.ts';
import { formOf } from '../forms/controls.ts';
import {
  isSelected,
  optionsOf,
  optionText,
  optionValue,
  selectedOptions,
  selectOnly,
  setSelected,
} from '../forms/select.ts';
import { insert, remove, setAttribute, setText } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { closestTagged } from '../tree/walk.ts';
import { defineCollection, isNamed, List, listMember } from './collections.ts';
import { CONTROL_MEMBERS } from './form-elements.ts';
import { reflect } from './reflect.ts';

type Options = List<ElementNode> & { select: ElementNode };

const selectedIndex = (select: ElementNode): number =>
  optionsOf(select).indexOf(selectedOptions(select)[0] as ElementNode);
const selectAt = (select: ElementNode, index: number): void => selectOnly(select, optionsOf(select)[index]);
const truncate = (select: ElementNode, length: number): void =>
  optionsOf(select).slice(length).forEach(remove);

function add(select: ElementNode, given: unknown, before?: unknown): void {
  const option = backingAs<ElementNode>(given, 'HTMLElement');
  if (option?.tag !== 'option' && option?.tag !== 'optgroup')
    fail('TypeError', "The provided value is not of type '(HTMLOptGroupElement or HTMLOptionElement)'.");
  const next =
    typeof before === 'number' ? optionsOf(select)[before] : backingAs<ElementNode>(before, 'Element');
  insert(next?.parent ?? select, option, next);
}

function setOption(select: ElementNode, index: number, option: unknown): true {
  const old = optionsOf(select)[index];
  if (option !== null) add(select, option, index);
  if (old && old.object !== option) remove(old);
  return true;
}

/** A select and its `options` both have these. */
const sharedMembers = <T>(selectOf: (self: T) => ElementNode): Members<T> => ({
  length: {
    type: 'index',
    get: (self) => optionsOf(selectOf(self)).length,
    set: (self, length: number) => truncate(selectOf(self), length),
  },
  selectedIndex: {
    type: 'integer',
    get: (self) => selectedIndex(selectOf(self)),
    set: (self, index: number) => selectAt(selectOf(self), index),
  },
  item: ['index', (self, index: number) => optionsOf(selectOf(self))[index] ?? null],
  add: ['any', (self, option: unknown, before?: unknown) => add(selectOf(self), option, before)],
  remove: [
    'integer?',
    (self, index?: number) => {
      const removed = index === undefined ? selectOf(self) : optionsOf(selectOf(self))[index];
      if (removed) remove(removed);
    },
  ],
});

defineCollection('HTMLOptionsCollection', 'HTMLCollection', (list, name) =>
  list.items().find((each) => isNamed(each, name)),
);
(interfaces.HTMLOptionsCollection as Interface).wrap = (object, list: Options) =>
  withItems(
    object,
    list.items,
    undefined,
    (key, option) => isIndex(key) && setOption(list.select, +key, option),
  );
addMembers(
  'HTMLOptionsCollection',
  sharedMembers((options: Options) => options.select),
);

const options = listMember('options', optionsOf, 'HTMLOptionsCollection');

(interfaces.HTMLSelectElement as Interface).wrap = (object, select: ElementNode) =>
  withItems(object, () => optionsOf(select));
addMembers<ElementNode>('HTMLSelectElement', {
  ...CONTROL_MEMBERS,
  ...sharedMembers((select: ElementNode) => select),
  ...reflect('multiple:flag required:flag size:0 autocomplete'),
  type: (select) => (select.has('multiple') ? 'select-multiple' : 'select-one'),
  options: (select) => Object.assign(options(select), { select }),
  selectedOptions: (select) =>
    select.part('selected', () => new List('HTMLCollection', () => selectedOptions(select))),
});
makeIterable('HTMLSelectElement');

addMembers<ElementNode>('HTMLOptionElement', {
  ...reflect('disabled:flag defaultSelected:flag'),
  selected: { type: 'boolean', get: isSelected, set: setSelected },
  value: { get: optionValue, set: (option, value: string) => setAttribute(option, 'value', value) },
  label: {
    get: (option) => option.get('label') ?? optionText(option),
    set: (option, label: string) => setAttribute(option, 'label', label),
  },
  text: { get: optionText, set: setText },
  index: (option) => Math.max(optionsOf(closestTagged(option, 'select') ?? option).indexOf(option), 0),
  form: formOf,
});
addMembers('HTMLOptGroupElement', reflect('label disabled:flag'));
addMembers<ElementNode>('HTMLDataListElement', { options: listMember('options', optionsOf) });
