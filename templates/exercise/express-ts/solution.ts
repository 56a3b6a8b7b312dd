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
  app.use(
    (
      error: Error,
      request: Request,
      response: Response,
      next: NextFunction,
    ) => {
      if (response.headersSent) return next(error);
      response.status(500).json({ error: 'Something went wrong' });
    },
  );
  return app;
}
