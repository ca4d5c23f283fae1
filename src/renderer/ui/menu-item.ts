export interface MenuItem {
  label: string;
  run: () => void;
  /** Shown to the right, such as a shortcut. */
  hint?: string;
  disabled?: boolean;
  checked?: boolean;
  /** Draws a line above the item. */
  separated?: boolean;
}
