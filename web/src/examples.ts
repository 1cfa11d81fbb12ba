// The examples. The page opens on the first.
import type { Fields } from "./messages.ts";

export const examples: Record<string, Fields> = {
  "Two lengths": { set: "{0,1}^3 ∪ {0,1}^4 \\ {0111}" },
  "A list of words": { set: "1, 00, 01, 10, 000, 01010" },
  "From LaTeX": {
    set: "\\Sigma = \\{a, b\\}\nS = \\Sigma^2 \\cup \\Sigma^5 \\setminus \\{aabaa\\}",
  },
  "Not co-finite": { set: "0, 01, 11" },
  "A regular expression": { set: "[01]{2,3}|0[01]*1", as: "regex" },
  "A factorization": { set: "0, 01, 11", word: "0011101" },
  "The worst case for 3 and 7": { m: "3", n: "7" },
  "6, 9 and 20": { integers: "6, 9, 20", sum: "44" },
};
