import express from 'express';

export function createApp(findBook) {
  const app = express();
  app.get('/books/:id', async (request, response) => {
    response.json(await findBook(request.params.id));
  });
  app.use((error, request, response, next) => {
    if (response.headersSent) return next(error);
    response.status(500).json({ error: 'Something went wrong' });
  });
  return app;
}
