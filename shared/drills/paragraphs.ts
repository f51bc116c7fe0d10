/** An instructor's prose: a blank line starts a paragraph. */
export const paragraphsOf = (text: string): string[] => text.split(/\n\s*\n/).filter(Boolean)
