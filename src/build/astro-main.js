// The entry point of the Astro process. Its working directory is the scratch folder.
import { build, dev } from 'astro';
import astroConfig from '../../astro.config.mjs';

process.on('disconnect', () => process.exit());

process.once('message', async ({ settings, port }) => {
  const config = astroConfig(settings);
  try {
    if (port === undefined) {
      await build(config);
      process.send({});
    } else {
      config.vite.server.strictPort = true;
      const { address } = await dev({ ...config, server: { host: '127.0.0.1', port } });
      process.send({ port: address.port });
    }
  } catch (error) {
    process.send({
      failure: { message: error.message, stack: error.stack, file: error.loc?.file ?? error.id },
    });
  }
});
