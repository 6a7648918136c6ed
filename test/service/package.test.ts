import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { CompositeEngine, TemplateContent } from '@aws/cloudformation-validate';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { connectStore } from '../../scripts/local/connect-store.js';
import { startS3 } from '../../scripts/local/s3.js';
import { readSettings } from '../../scripts/local/settings.js';
import { lambdaEnvironment } from '../support/lambda-environment.js';
import { invokeAlone } from '../support/stack-faults.js';
import { freePort, root, type Json } from '../support/stack.js';
import { passingLoop, storeScenario } from './scenarios.js';

const folder = mkdtempSync(join(tmpdir(), 'signalbox-package-'));
const ORIGIN = 'https://plan.example.org';
const ISSUER = 'https://login.example.org/';
let closed: Json;
let configured: Json;

async function pack(name: string, settings: Record<string, string> = {}) {
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_EC2_METADATA_DISABLED: 'true',
    // Nothing listens there, so any call to AWS would fail the command.
    AWS_ENDPOINT_URL: `http://127.0.0.1:${await freePort()}`,
    ...settings,
  };
  const command = ['node_modules/serverless/bin/serverless.js', 'package', '--package', join(folder, name)];
  await promisify(execFile)(process.execPath, command, { cwd: root, env });
  return JSON.parse(readFileSync(join(folder, name, 'cloudformation-template-update-stack.json'), 'utf8'));
}

function unpack(name: string) {
  const files = unzipSync(readFileSync(join(folder, 'closed', `${name}.zip`)));
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name, path)), { recursive: true });
    writeFileSync(join(folder, name, path), bytes);
  }
  return Object.keys(files);
}

const all = (template: Json, type: string): Json[] =>
  Object.values<Json>(template.Resources).flatMap(({ Type, Properties }) =>
    Type === type ? [Properties] : [],
  );
const authorization = (template: Json) =>
  new Set(all(template, 'AWS::ApiGatewayV2::Route').map((route) => route.AuthorizationType));

beforeAll(async () => {
  closed = await pack('closed');
  configured = await pack('configured', {
    SIGNALBOX_JWT_ISSUER: ISSUER,
    SIGNALBOX_JWT_AUDIENCE: 'signalbox',
    SIGNALBOX_JWT_SCOPE_PREFIX: 'signalbox/',
    SIGNALBOX_PAGE_ORIGIN: ORIGIN,
    SIGNALBOX_SOLVER_MEMORY: '5120',
    SIGNALBOX_GATEWAY_CONCURRENCY: '50',
    SIGNALBOX_SOLVER_CONCURRENCY: '8',
    SIGNALBOX_ALARM_SOLVER_HOURS: '10',
  });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

it('writes templates that pass the validator', () => {
  const engine = new CompositeEngine();
  const errors = (template: Json) =>
    engine
      .validateTemplate(new TemplateContent(JSON.stringify(template)))
      .diagnostics.filter(({ severity }) => /error|fatal/i.test(severity));
  expect([...errors(closed), ...errors(configured)]).toEqual([]);
  expect(errors({ Resources: { Store: { Type: 'AWS::S3::Bucket', Properties: { Typo: 1 } } } })).not.toEqual(
    [],
  );
  engine.free();
});

it('is closed by default', () => {
  expect(authorization(closed)).toEqual(new Set(['AWS_IAM']));
  const { Store, HttpApi } = closed.Resources;
  expect([Store.Properties.CorsConfiguration, HttpApi.Properties.CorsConfiguration]).toEqual([
    undefined,
    undefined,
  ]);
  expect(Store).toMatchObject({
    DeletionPolicy: 'RetainExceptOnCreate',
    Properties: { VersioningConfiguration: { Status: 'Enabled' } },
  });
  expect(Object.values(Store.Properties.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);

  const roles = all(closed, 'AWS::Lambda::Function').map(({ Role }) => Role['Fn::GetAtt'][0]);
  expect(roles.sort()).toEqual(['GatewayRole', 'SolverRole', 'WatcherRole']);
  for (const role of roles) {
    for (const { Action, Resource } of closed.Resources[role].Properties.Policies[0].PolicyDocument
      .Statement) {
      expect(String(Action)).not.toContain('*');
      expect([Resource].flat()).not.toContain('*');
    }
  }
});

it("fits a new account's quotas by default", () => {
  for (const { MemorySize, ReservedConcurrentExecutions, Environment } of all(
    closed,
    'AWS::Lambda::Function',
  )) {
    expect(MemorySize).toBeLessThanOrEqual(3008);
    expect(ReservedConcurrentExecutions).toBeUndefined();
    expect(Environment.Variables).toMatchObject({
      SIGNALBOX_MAX_TOTAL_WORKERS: '6',
      SIGNALBOX_TOPIC: { Ref: 'Solves' },
    });
  }
  expect(Object.values<Json>(closed.Resources).map(({ DeletionPolicy }) => DeletionPolicy)).not.toContain(
    'Retain',
  );
  // The tests and benchmarks that run a bundle by itself must give it the same.
  const { Variables } = closed.Resources.SolverLambdaFunction.Properties.Environment;
  expect(Object.keys(Variables)).toEqual(
    expect.arrayContaining(Object.keys(lambdaEnvironment(0)).filter((name) => !name.startsWith('AWS_'))),
  );
  expect(closed.Resources.SolverHoursAlarm).toBeUndefined();
});

it('takes settings for memory, reserved concurrency and an alarm', () => {
  expect(configured.Resources).toMatchObject({
    GatewayLambdaFunction: { Properties: { ReservedConcurrentExecutions: 50 } },
    SolverLambdaFunction: { Properties: { MemorySize: 5120, ReservedConcurrentExecutions: 8 } },
    SolverHoursAlarm: { Properties: { Threshold: 36_000_000 } },
  });
});

it('refuses a size that Lambda does not have', async () => {
  await expect(pack('refused', { SIGNALBOX_SOLVER_MEMORY: '5 GB' })).rejects.toMatchObject({
    stdout: expect.stringContaining('SIGNALBOX_SOLVER_MEMORY must be a whole number from 1024 to 10240'),
  });
});

it('expires old versions and delete markers, but keeps what was deleted for 30 days', () => {
  const { Rules } = closed.Resources.Store.Properties.LifecycleConfiguration;
  const rulesFor = (key: string) => Rules.filter(({ Prefix = '' }) => key.startsWith(Prefix));
  expect(rulesFor('bodies/schedules/')).toMatchObject([
    { ExpiredObjectDeleteMarker: true, NoncurrentVersionExpiration: { NoncurrentDays: 30 } },
  ]);
  expect(rulesFor('records/solves/').map((rule: Json) => rule.NoncurrentVersionExpiration)).toEqual([
    { NoncurrentDays: 1, NewerNoncurrentVersions: 2 },
    { NoncurrentDays: 30 },
  ]);
});

it('sends failed events to a queue', () => {
  expect(closed.Resources.SolverLambdaEvConf.Properties).toMatchObject({
    DestinationConfig: { OnFailure: { Destination: { 'Fn::GetAtt': ['FailedEvents', 'Arn'] } } },
  });
});

it('takes an issuer of JWTs and the origin of a page', () => {
  expect(authorization(configured)).toEqual(new Set(['JWT']));
  expect(all(configured, 'AWS::ApiGatewayV2::Authorizer')).toMatchObject([
    { JwtConfiguration: { Issuer: ISSUER, Audience: ['signalbox'] } },
  ]);
  const { Store, HttpApi } = configured.Resources;
  expect(Store.Properties.CorsConfiguration.CorsRules).toMatchObject([{ AllowedOrigins: [ORIGIN] }]);
  expect(HttpApi.Properties.CorsConfiguration.AllowOrigins).toEqual([ORIGIN]);
});

it("tells the gateway the scopes' prefix, and refuses one with no issuer", async () => {
  const prefix = ({ Resources }: Json) =>
    Resources.GatewayLambdaFunction.Properties.Environment.Variables.SIGNALBOX_JWT_SCOPE_PREFIX;
  expect([prefix(closed), prefix(configured)]).toEqual([undefined, 'signalbox/']);
  await expect(pack('unscoped', { SIGNALBOX_JWT_SCOPE_PREFIX: 'signalbox/' })).rejects.toMatchObject({
    stdout: expect.stringContaining('needs SIGNALBOX_JWT_ISSUER'),
  });
});

it('serves the page if asked, with only its files open', async () => {
  const settings = {
    SIGNALBOX_JWT_ISSUER: ISSUER,
    SIGNALBOX_JWT_AUDIENCE: 'signalbox',
    SIGNALBOX_SERVE_PAGE: 'true',
  };
  const template = await pack('page', settings);
  const routes = all(template, 'AWS::ApiGatewayV2::Route').map((route) => [
    route.RouteKey,
    route.AuthorizationType ?? 'NONE',
  ]);
  expect(Object.fromEntries(routes)).toEqual({
    'POST /graphql': 'JWT',
    'GET /graphql': 'JWT',
    'GET /': 'NONE',
    'GET /{path+}': 'NONE',
  });
  expect(JSON.stringify(template.Resources.PageRole)).not.toMatch(/s3:|lambda:Invoke/);
  expect(template.Resources.Store.Properties.CorsConfiguration.CorsRules).toMatchObject([
    { AllowedOrigins: [{ 'Fn::GetAtt': ['HttpApi', 'ApiEndpoint'] }] },
  ]);
  const files = Object.keys(unzipSync(readFileSync(join(folder, 'page', 'page.zip'))));
  expect(files).toEqual(expect.arrayContaining(['dist/functions/page.mjs', 'dist/web/index.html']));
  expect(files.join()).not.toContain('explorer');
});

it('refuses an issuer with no audience', async () => {
  await expect(pack('refused', { SIGNALBOX_JWT_ISSUER: ISSUER })).rejects.toMatchObject({
    stdout: expect.stringContaining('SIGNALBOX_JWT_AUDIENCE'),
  });
});

it('makes zips that start and solve a scenario outside the checkout', async () => {
  expect(unpack('gateway')).toEqual(['dist/functions/gateway.mjs']);
  expect(readFileSync(join(folder, 'gateway/dist/functions/gateway.mjs'), 'utf8')).not.toContain(
    'bridge.lua',
  );
  unpack('solver');
  unpack('watcher');

  const port = await freePort();
  const s3 = await startS3(readSettings({ PORT: String(port), SIGNALBOX_DATA: folder }));
  const invoke = async (name: string, event: object) => {
    const output = await text(
      invokeAlone(`dist/functions/${name}.mjs`, event, port, join(folder, name)).stdout,
    );
    return JSON.parse(output.trimEnd().split('\n').at(-1)!);
  };
  try {
    const store = connectStore(port + 2);
    const { id } = await storeScenario(store, passingLoop);
    // This method cannot do without clingo and the encodings.
    const query = `mutation { solveStart(input: { scenarioId: "${id}", method: GROUNDED }) { solve { id } } }`;
    const { body } = await invoke('gateway', {
      rawPath: '/graphql',
      rawQueryString: '',
      headers: { 'content-type': 'application/json' },
      requestContext: { http: { method: 'POST' } },
      body: Buffer.from(JSON.stringify({ query })).toString('base64'),
      isBase64Encoded: true,
    });
    const solveId = JSON.parse(body).data.solveStart.solve.id;
    await store.solves.update(solveId, (solve) => ({
      ...solve,
      worker: 'dead',
      dueAt: new Date(0).toISOString(),
    }));
    await invoke('watcher', {});
    expect(await store.solves.read(solveId)).toMatchObject({ lostWorkers: 1 });
    await invoke('solver', { solveId });
    expect(await store.solves.read(solveId)).toMatchObject({
      end: { reason: 'PROVEN' },
      findings: { best: {} },
    });
  } finally {
    await s3.close();
  }
});
