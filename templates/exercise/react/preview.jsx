import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Boundary } from './solution.js';

function Forecast() {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('No forecast');
  return <button onClick={() => setBroken(true)}>Break the forecast</button>;
}

const container = document.body.appendChild(document.createElement('div'));
createRoot(container).render(
  <>
    <h1>Weather</h1>
    <Boundary>
      <Forecast />
    </Boundary>
  </>,
);
