declare module 'color-name' {
  const channelsByName: Record<string, [red: number, green: number, blue: number]>;
  export default channelsByName;
}
