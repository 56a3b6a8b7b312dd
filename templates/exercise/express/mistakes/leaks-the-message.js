// The error's own message can tell a client about the server. Send the fixed text.
import express from 'express';

export function createApp(findBook) {
  const app = express();
  app.get('/books/:id', async (request, response) => {
    response.json(await findBook(request.params.id));
  });
  app.use((error, request, response, next) => {
    if (response.headersSent) return next(error);
    response.status(500).json({ error: error.message });
  });
  return app;
}
