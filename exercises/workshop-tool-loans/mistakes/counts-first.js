// A refused loan still changes the tool. A `throw` does not undo the lines
// above it.
// @summary Adding to `loans` before checking the borrower, so that a refused
// loan counts.
export function findTool(tools, name) {
  return tools.find((each) => each.name === name) ?? null;
}
export function lendTool(tools, name, member) {
  const tool = findTool(tools, name);
  if (tool === null) throw new Error(`There is no tool called ${name}`);
  tool.loans += 1;
  if (tool.borrower !== null) {
    throw new Error(`The ${name} is on loan to ${tool.borrower}`);
  }

  tool.borrower = member;
  return tool;
}
