export declare function runSkive(args: readonly string[]): Promise<number>;
export { }
