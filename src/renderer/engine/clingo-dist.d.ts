declare module 'clingo-dist/clingo.js' {
  const create: import('../../core/solve/serve.ts').Clingo['create'];
  export default create;
}
