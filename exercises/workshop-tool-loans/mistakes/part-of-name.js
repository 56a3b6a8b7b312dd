// A tool whose name merely contains the text is a different tool. Compare the
// whole name.
// @summary Matching with `includes`, which can find a different tool.
export function findTool(tools, name) {
  return tools.find((each) => each.name.includes(name)) ?? null;
}
export function lendTool(tools, name, member) {
  const tool = findTool(tools, name);
  if (tool === null) throw new Error(`There is no tool called ${name}`);
  if (tool.borrower !== null) {
    throw new Error(`The ${name} is on loan to ${tool.borrower}`);
  }

  tool.loans += 1;
  tool.borrower = member;
  return tool;
}
