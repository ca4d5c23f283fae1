/** The theme in force. What draws on a canvas reads `theme.dark` in an effect, and then the tokens. */
export const theme = $state({ dark: false });

export function applyTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  theme.dark = dark;
}

/** The present value of a token, such as `--accent`. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
