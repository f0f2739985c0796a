// The few globals that Node and Chromium share. Declaring them here keeps both platforms' other APIs out of core.
declare const performance: { now(): number };

declare function setTimeout(callback: () => void): unknown;

declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean });
  decode(bytes: Uint8Array, options?: { stream?: boolean }): string;
}

// Named by zod's typings only.
declare class URL {}
