import {
  createConnection,
  ErrorCodes,
  Message,
  StreamMessageReader,
  StreamMessageWriter,
  type Connection,
  type ResponseMessage,
} from "vscode-languageserver/node";

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: "The server has not been initialized." },
  running: { code: ErrorCodes.InvalidRequest, message: "The server has been initialized already." },
  down: { code: ErrorCodes.InvalidRequest, message: "The server has been shut down." },
};

/** On standard input and output. Its handlers hear only what comes between `initialize` and `shutdown`. */
export function connect(): Connection {
  const writer = new StreamMessageWriter(process.stdout);
  let state: keyof typeof REFUSALS = "new";
  // The library does this only for a bare stream.
  process.stdin.on("end", () => process.exit(state === "down" ? 0 : 1));
  return createConnection(new StreamMessageReader(process.stdin), writer, {
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message) && state !== "running" && message.method !== "exit") return;
        if (!Message.isRequest(message)) return next(message);
        if (state !== (message.method === "initialize" ? "new" : "running")) {
          const refusal: ResponseMessage = { jsonrpc: "2.0", id: message.id, error: REFUSALS[state] };
          return writer.write(refusal);
        }
        state = message.method === "shutdown" ? "down" : "running";
        return next(message);
      },
    },
  });
}
