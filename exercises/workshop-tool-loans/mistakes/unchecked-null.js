// For an unknown tool, the error does not name it. Is `lendTool` tripping over
// the `null` from `findTool` before it can refuse properly?
// @summary Using the search result unchecked, so an unknown tool causes an
// unhelpful `TypeError`.
export function findTool(tools, name) {
  return tools.find((each) => each.name === name) ?? null;
}
export function lendTool(tools, name, member) {
  const tool = findTool(tools, name);

  if (tool.borrower !== null) {
    throw new Error(`The ${name} is on loan to ${tool.borrower}`);
  }

  tool.loans += 1;
  tool.borrower = member;
  return tool;
}
