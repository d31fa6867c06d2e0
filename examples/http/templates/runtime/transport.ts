const HEADERS = { "content-type": "application/json" };

/** Reads a request's body, or throws, and gives the call to make. */
type Method = (body: string) => () => Promise<string>;

async function post(base: string | URL, path: string, body: string): Promise<string> {
  const response = await fetch(String(base).replace(/\/$/, "") + path, { method: "POST", headers: HEADERS, body });
  const text = await response.text();
  if (!response.ok) throw new Error(text || `HTTP status ${response.status}`);
  return text;
}

function route(methods: Record<string, Method>): (request: Request) => Promise<Response> {
  const failure = (status: number, error: unknown) =>
    new Response(error instanceof Error ? error.message : String(error), { status });
  return async (request) => {
    const method = methods[decodeURI(new URL(request.url).pathname)];
    if (!method) return failure(404, "no such method");
    if (request.method !== "POST") return failure(405, "a call is a POST");
    let call: () => Promise<string>;
    try {
      call = method(await request.text());
    } catch (error) {
      return failure(400, error);
    }
    return call().then(
      (reply) => new Response(reply, { headers: HEADERS }),
      (error) => failure(500, error),
    );
  };
}

// next:omit
export { post, route };
// next:end
