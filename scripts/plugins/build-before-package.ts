// Serverless loads its plugins with plain Node, which cannot follow our imports of other TypeScript files.
import { execFileSync } from 'node:child_process';

/** Makes `serverless package` and `serverless deploy` build first. */
export default class BuildBeforePackage {
  readonly hooks: Record<string, () => void>;

  constructor({ serviceDir }: { serviceDir: string }) {
    const build = (): void => {
      execFileSync(process.execPath, ['scripts/build-functions.ts'], { cwd: serviceDir, stdio: 'inherit' });
    };
    this.hooks = {
      'before:package:createDeploymentArtifacts': build,
      'before:deploy:function:packageFunction': build,
    };
  }
}
