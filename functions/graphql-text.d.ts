// The bundler inlines the schema as text.
declare module '*.graphql' {
  const text: string;
  export default text;
}
