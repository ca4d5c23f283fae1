/** The content security policy admits a style element only with this nonce. Give it to `EditorView.cspNonce`. */
export const styleNonce: string = document.querySelector<HTMLMetaElement>('meta[name="style-nonce"]')?.nonce ?? '';
