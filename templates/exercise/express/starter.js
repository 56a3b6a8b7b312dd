import express from 'express';

export function createApp(findBook) {
  const app = express();
  app.get('/books/:id', async (request, response) => {
    response.json(await findBook(request.params.id));
  });
  return app;
}
