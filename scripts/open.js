// What `dispatch-desk` runs to open the window. An installed package is built already, and has no development packages.
import { openWindow, requireDisplay } from './setup/desktop.js';
import { script } from './setup/shell.js';

script((args) => {
  requireDisplay('dispatch-desk', 'dispatch-desk compare FILE');
  openWindow(args, process.cwd());
});
