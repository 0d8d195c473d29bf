import typescript from "typescript-eslint";

export default [
  { ignores: ["target", "eslint.config.mjs"] },
  ...typescript.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
];
