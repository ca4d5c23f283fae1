import { ensureChromium } from './chromium.ts';

// A step of its own, since an installation may take longer than a test is allowed.
console.log(`Browser: ${ensureChromium()}`);
