/** Has Vite write, beside a bundle, the licence of every library and font in it. */
export const license = { fileName: 'THIRD-PARTY-NOTICES.md' };
