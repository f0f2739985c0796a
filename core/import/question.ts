// What is known about each question that an import may ask. The command line's flags and the window's forms follow from it.

export interface QuestionDefinition {
  /** Each answer, with the window's words for it. The first stands in while the question is open. */
  answers: Record<string, string>;
  /** The help of the flag of the same name, or null where the command line has none. */
  help: string | null;
  /** Whether the answer follows from a table's layout, and so holds for the next table with the same headings. */
  isOfLayout: boolean;
}

export type Questions = Record<string, QuestionDefinition>;
