/** Which options of a select are selected. */
import { watchers } from '../tree/changes.ts';
import { words } from '../binding/define.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { closestTagged, findElements, textOf } from '../tree/walk.ts';
import { isDisabled } from './controls.ts';

export const optionsOf = (select: ElementNode): ElementNode[] =>
  findElements(select, ({ tag }) => tag === 'option');
export const optionText = (option: ElementNode): string => words(textOf(option)).join(' ');
export const optionValue = (option: ElementNode): string => option.get('value') ?? optionText(option);
export const isDropDown = (select: ElementNode): boolean =>
  !select.has('multiple') && !(Number(select.get('size')) > 1);

const isMarked = (option: ElementNode): boolean => option.checked ?? option.has('selected');

export function selectedOptions(select: ElementNode): ElementNode[] {
  const options = optionsOf(select);
  const marked = options.filter(isMarked);
  if (select.has('multiple')) return marked;
  if (marked.length > 0 || select.isCleared || !isDropDown(select)) return marked.slice(-1);
  const first = options.find((option) => !isDisabled(option));
  return first ? [first] : [];
}

export function isSelected(option: ElementNode): boolean {
  const select = closestTagged(option, 'select');
  return select ? selectedOptions(select).includes(option) : isMarked(option);
}

export function selectOnly(select: ElementNode, chosen: ElementNode | undefined): void {
  for (const option of optionsOf(select)) option.checked = option === chosen;
  select.isCleared = !chosen;
}

export function setSelected(option: ElementNode, isOn: boolean): void {
  const select = closestTagged(option, 'select');
  if (select && isOn && !select.has('multiple')) return selectOnly(select, option);
  option.checked = isOn;
  if (select) select.isCleared = false;
}

watchers.children.push(({ parent }) => {
  if ((parent as ElementNode).isCleared) (parent as ElementNode).isCleared = false;
});
