// Our code that is of use only with Monaco. It is fetched with Monaco, and not with the page.
export { addMockAction } from "./mock-action";
export { addHelp } from "./monaco-help";
export { MonacoProject } from "./monaco-project";
export { setUpMonaco } from "./monaco-setup";
