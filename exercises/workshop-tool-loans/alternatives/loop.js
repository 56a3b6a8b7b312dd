// Searches with a loop and an explicit `return null`, so there is no
// `undefined` from `find` to convert.
export function findTool(tools, name) {
  for (const tool of tools) {
    if (tool.name === name) return tool;
  }
  return null;
}

export function lendTool(tools, name, member) {
  const tool = findTool(tools, name);
  if (!tool) throw new RangeError(`Unknown tool "${name}"`);
  if (tool.borrower !== null)
    throw new Error(`${tool.borrower} has the ${tool.name}`);
  return Object.assign(tool, { borrower: member, loans: tool.loans + 1 });
}
