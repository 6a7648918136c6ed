import type { ReactNode } from 'react';
import { useSWRConfig } from 'swr';
import { readToken, saveToken } from '../api/token.js';
import { Field, submitting } from '../parts/fields.js';

export function TokenView(): ReactNode {
  const { mutate } = useSWRConfig();
  const submit = submitting(async ({ token = '' }) => {
    // The refusals are cached too.
    await mutate(() => true, undefined, { revalidate: false });
    saveToken(token);
  });
  return (
    <form className="card narrow" onSubmit={submit}>
      <h1>This service needs a token</h1>
      {readToken() && (
        <p role="alert" className="notice failed">
          The token was refused. It may have expired.
        </p>
      )}
      <p className="muted">Paste a JWT from your organisation’s issuer. It is kept until this tab closes.</p>
      <Field label="Token" name="token" type="password" pattern="[ -~]+" required autoFocus />
      <button className="primary">Continue</button>
    </form>
  );
}
