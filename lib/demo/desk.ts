import { findDemoControls, registerDemoControls } from './controls';

/** @deprecated Use `registerDemoControls` from ./controls. */
export const openDemoDesk = registerDemoControls;

/** @deprecated Use `findDemoControls` from ./controls. */
export const findDemoDesk = findDemoControls;
