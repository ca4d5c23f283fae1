export interface Question {
  title: string;
  message: string;
  /** The last is the default. */
  choices: readonly string[];
  /** Undefined means that the user cancelled. */
  answer: (choice: string | undefined) => void;
}

/** The questions that wait for the user, who sees the first. */
export const questions: Question[] = $state([]);

export function ask<const Choice extends string>(
  title: string,
  message: string,
  choices: readonly Choice[],
): Promise<Choice | undefined> {
  return new Promise((resolve) => {
    const answer = (chosen: string | undefined): void => {
      questions.shift();
      resolve(choices.find((choice) => choice === chosen));
    };
    questions.push({ title, message, choices, answer });
  });
}
