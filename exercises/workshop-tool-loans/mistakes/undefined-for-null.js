// An array's `find` gives `undefined` when nothing matches. The task promises
// callers something else.
// @summary Returning the `undefined` from `find` where callers were promised
// `null`.
export function findTool(tools, name) {
  return tools.find((each) => each.name === name);
}
export function lendTool(tools, name, member) {
  const tool = findTool(tools, name);
  if (!tool) throw new Error(`There is no tool called ${name}`);
  if (tool.borrower !== null) {
    throw new Error(`The ${name} is on loan to ${tool.borrower}`);
  }

  tool.loans += 1;
  tool.borrower = member;
  return tool;
}
