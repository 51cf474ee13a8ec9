import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020';
import type { ApiRequest } from '@/demo/wiw/http/request';

type Request = Pick<ApiRequest, 'method' | 'path' | 'query' | 'body'>;

interface Operation {
  parameters?: { name: string; in: string; required?: boolean; type?: string; schema?: object }[];
  requestBody?: { $ref?: string; content?: Record<string, { schema?: object }> };
}

interface Spec {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: object; requestBodies: Record<string, Operation['requestBody']> };
}

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;

/** The vendor's reference of 2019 describes it once, for all responses. The OpenAPI file has it on one path. */
const FOR_EVERY_READ = { include_objects: { type: 'string' } };

/** Returns the function that lists the ways in which a request departs from the vendor's OpenAPI file. */
export function checkerFor(file: string): (request: Request) => string[] {
  const { paths, components }: Spec = JSON.parse(readFileSync(file, 'utf8'), mended);

  const options = {
    strict: false,
    logger: false,
    validateSchema: false,
    formats: { 'date-time': INSTANT },
  } as const;
  const asText = new Ajv({ ...options, coerceTypes: 'array' });
  const asJson = new Ajv(options);

  const faultsOf = (ajv: Ajv, schema: object, value: unknown, dataVar: string) =>
    ajv.validate({ ...schema, components: { schemas: components.schemas } }, value)
      ? []
      : [ajv.errorsText(ajv.errors, { dataVar })];

  return ({ method, path, query, body }) => {
    const template = Object.keys(paths).find(
      (name) => name.replace(/\{\w+\}/g, '#') === path.replace(/(?<=.\/)\d+/g, '#'),
    );
    const operation = template && paths[template]?.[method.toLowerCase()];
    if (!operation) return [`${method} ${path}: no such operation`];

    const parameters = (operation.parameters ?? []).filter((parameter) => parameter.in === 'query');
    const querySchema = {
      properties: {
        ...(method === 'GET' && FOR_EVERY_READ),
        ...Object.fromEntries(parameters.map(({ name, schema, type }) => [name, schema ?? { type }])),
      },
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
      additionalProperties: false,
    };

    const { requestBody } = operation;
    const described = components.requestBodies[requestBody?.$ref?.split('/').at(-1) ?? ''] ?? requestBody;
    const schema = described?.content?.['application/json']?.schema;

    // The vendor's schemas allow any further field, which would let a misspelt one through.
    const bodySchema = schema ? { allOf: [schema], unevaluatedProperties: false } : { type: 'null' };

    return [
      ...faultsOf(asText, querySchema, { ...query }, 'query'),
      ...faultsOf(asJson, bodySchema, body ?? null, 'body'),
    ].map((fault) => `${method} ${path}: ${fault}`);
  };
}

const TYPES: Record<string, object> = {
  int: { type: 'integer' },
  float: { type: 'number' },
  double: { type: 'number' },
  bool: { type: 'boolean' },
  'date-time': { type: 'string', format: 'date-time' },
};

/** The file has types that JSON Schema lacks, and says `required: false` of single fields. */
function mended(key: string, value: unknown) {
  if (key === 'required' && !Array.isArray(value) && value !== true) return undefined;
  if (key === 'type' && Array.isArray(value)) return value.map((name) => (name === 'int' ? 'integer' : name));

  const isTyped = value instanceof Object && 'type' in value && typeof value.type === 'string';
  return isTyped ? { ...value, ...TYPES[String(value.type)] } : value;
}
