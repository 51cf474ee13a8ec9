import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '@/cli/install.mjs';

/** Paths from the checkout's root, with forward slashes. */
export function listFiles(folder: string, pattern: RegExp) {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((file) => pattern.test(file))
    .sort();
}

/** Each name that these files export, with its parameters if it is a function or a class. Aliases are followed. */
export function readExports(files: string[]) {
  // Packages and the standard library stay unread. They would take many seconds, and declare none of our parameters.
  const options = { noLib: true, noResolve: true, types: [], paths: { '@/*': [join(ROOT, '*')] } };
  const program = ts.createProgram(
    files.map((file) => join(ROOT, file)),
    { ...options, moduleResolution: ts.ModuleResolutionKind.Bundler },
  );
  const checker = program.getTypeChecker();

  function parametersOf(symbol: ts.Symbol) {
    const type = checker.getTypeOfSymbol(symbol);
    const signature = type.getCallSignatures()[0] ?? type.getConstructSignatures()[0];

    return signature?.parameters.map(({ name, valueDeclaration }) => {
      const declaration = valueDeclaration as ts.ParameterDeclaration;
      const isOptional = declaration.dotDotDotToken || checker.isOptionalParameter(declaration);

      return `${ts.isIdentifier(declaration.name) ? name : '{}'}${isOptional ? '?' : ''}`;
    });
  }

  return files.flatMap((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, file))!);
    const symbols = module ? checker.getExportsOfModule(module) : [];

    return symbols.map((symbol) => ({ file, name: symbol.name, parameters: parametersOf(symbol) }));
  });
}
