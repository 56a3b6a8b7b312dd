import express, {
  type Express,
  type NextFunction,
  type Request,
  type Response,
} from 'express';

export function createApp(findBook: (id: string) => Promise<object>): Express {
  const app = express();
  app.get('/books/:id', async (request, response) => {
    response.json(await findBook(request.params.id));
  });
  return app;
}
