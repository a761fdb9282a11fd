import * as z from 'zod';
import { InputError } from '../errors';
import { listed } from '../units/format';
import { columnSchema } from './columnSchema';
import { heatSchema } from './heatSchema';
import { hybridSchema } from './hybridSchema';
import { migrated } from './migrations';
import { reactionNetworkSchema } from './reactionNetworkSchema';
import { pgraphSchema, separationNetworkSchema } from './pgraphSchema';
import { reactorSchema } from './reactorSchema';
import { reactorTrainSchema } from './reactorTrainSchema';
import { routesSchema } from './routesSchema';
import { studySchema } from './schema';
import { solventDesignSchema } from './solventDesignSchema';
import { solventSchema } from './solventSchema';

/** The shape of each kind of study. */
const SCHEMAS = {
  synthesis: studySchema,
  column: columnSchema,
  hybrid: hybridSchema,
  heat: heatSchema,
  reactor: reactorSchema,
  'reactor-train': reactorTrainSchema,
  'p-graph': pgraphSchema,
  'separation-network': separationNetworkSchema,
  solvent: solventSchema,
  'solvent-design': solventDesignSchema,
  'reaction-network': reactionNetworkSchema,
  routes: routesSchema,
};

export type Kind = keyof typeof SCHEMAS;
export type AnyStudy = z.infer<(typeof SCHEMAS)[Kind]>;
export type StudyOf<K extends Kind> = Extract<AnyStudy, { kind: K }>;

/** Checks that a value has the shape of a study. */
export function parseStudy(stored: unknown): AnyStudy {
  const value = migrated(stored);
  const kind = (value as { kind?: unknown } | null | undefined)?.kind;
  if (typeof kind === 'string' && !Object.hasOwn(SCHEMAS, kind)) {
    throw new InputError(
      `"${kind}" is not a kind of study that this version knows. It knows ${listed(Object.keys(SCHEMAS))}.`,
    );
  }
  const result = SCHEMAS[typeof kind === 'string' ? (kind as Kind) : 'synthesis'].safeParse(value, {
    reportInput: true,
  });
  if (result.success) return result.data;
  const [{ path, message, input }] = result.error.issues;
  if (path.length === 0)
    throw new InputError('This is not a Flowloom study: it holds no object with "format" and "kind".');
  const fault = input === undefined ? ' is missing' : `: ${message.replace(/^Invalid \w+: /, '')}`;
  throw new InputError(`This is not a valid study. "${path.join('.')}"${fault}.`);
}

/** The fields that the schema does not know, which are usually misspellings. They are kept, and ignored. */
function unknownFields(value: unknown, schema: unknown, path: string[] = []): string[] {
  if (schema instanceof z.ZodOptional) return unknownFields(value, schema.unwrap(), path);
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    return value.flatMap((item, at) => unknownFields(item, schema.element, [...path, String(at)]));
  }
  if (schema instanceof z.ZodRecord && typeof value === 'object' && value !== null) {
    return Object.entries(value).flatMap(([key, item]) => unknownFields(item, schema.valueType, [...path, key]));
  }
  if (!(schema instanceof z.ZodObject) || typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    Object.hasOwn(schema.shape, key)
      ? unknownFields(item, schema.shape[key], [...path, key])
      : [[...path, key].join('.')],
  );
}

export const unknownFieldWarnings = (study: AnyStudy): string[] =>
  unknownFields(study, SCHEMAS[study.kind]).map((path) => `The field "${path}" is not known, and is ignored.`);
