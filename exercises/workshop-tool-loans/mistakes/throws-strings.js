// What you throw is not an `Error` object, so whoever catches it finds no
// `message` and no `stack`.
// @summary Throwing strings, which have no `message` and no `stack`.
export function findTool(tools, name) {
  return tools.find((each) => each.name === name) ?? null;
}
export function lendTool(tools, name, member) {
  const tool = findTool(tools, name);
  if (tool === null) throw `There is no tool called ${name}`;
  if (tool.borrower !== null) {
    throw `The ${name} is on loan to ${tool.borrower}`;
  }

  tool.loans += 1;
  tool.borrower = member;
  return tool;
}
