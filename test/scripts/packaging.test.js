import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, it } from 'vitest';
import { configOf } from '../../packaging/builder.js';

it("has a configuration that the builder takes, with no --no-sandbox in the AppImage's menu entry", async () => {
  const config = configOf('dist');
  await validateConfiguration(config, { isEnabled: false });
  expect(config.appImage.executableArgs).toEqual([]);
});
