// Serves the built web page. It has no right to the store: the page gets its data through GraphQL.
import { readFile } from 'node:fs/promises';
import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2 } from 'aws-lambda';

const FOLDER = new URL('../web/', import.meta.url);
const ASSET = /^\/(assets\/[\w-]+\.(js|css|svg|txt))$/;
const VIEW = /^\/($|explorer$|editor($|\/)|(scenarios|solves|schedules)\/)/;
const TYPES: Record<string, string> = {
  html: 'text/html',
  js: 'text/javascript',
  css: 'text/css',
  svg: 'image/svg+xml',
  txt: 'text/plain',
};

/** Uploads go straight to the store, which is the only other origin that the page may reach. */
const store =
  process.env.AWS_ENDPOINT_URL ??
  `https://${process.env.SIGNALBOX_BUCKET}.s3.${process.env.AWS_REGION}.amazonaws.com`;
const POLICY = `default-src 'self'; connect-src 'self' ${store}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;

export async function handler({
  rawPath,
}: APIGatewayProxyEventV2): Promise<APIGatewayProxyStructuredResultV2> {
  const [, asset, type = 'html'] = ASSET.exec(rawPath) ?? [];
  const path = asset ?? (VIEW.test(rawPath) ? 'index.html' : undefined);
  const body = path && (await readFile(new URL(path, FOLDER), 'utf8').catch(() => undefined));
  if (!body)
    return { statusCode: 404, headers: { 'content-type': 'text/plain' }, body: 'There is no such page.\n' };
  return {
    statusCode: 200,
    headers: {
      'content-type': `${TYPES[type]}; charset=utf-8`,
      // The names of scripts, styles and images hold a digest of their content.
      'cache-control': type === 'html' || type === 'txt' ? 'no-cache' : 'max-age=31536000, immutable',
      'content-security-policy': POLICY,
      'x-content-type-options': 'nosniff',
    },
    body,
  };
}
