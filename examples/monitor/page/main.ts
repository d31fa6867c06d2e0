// Connects, checks the handshake, and hands each frame to its panel.
import { CodecError } from "../gen/ts/index.js";
import { checkHandshake, decodeFrame, encodeHandshake, type Frame } from "../gen/ts/telemetry.js";
import { countFrame } from "./meter.js";
import { showCpu, showDisks, showMemory, showNetwork, showSystem } from "./panels.js";
import { showProcesses } from "./processes.js";
import { byId, show } from "./view.js";

const RETRY_DELAY = 2000;

function showFrame(frame: Frame): void {
  switch (frame.kind) {
    case "cpu":
      return showCpu(frame.value);
    case "memory":
      return showMemory(frame.value);
    case "network":
      return showNetwork(frame.value);
    case "disks":
      return showDisks(frame.value);
    case "processes":
      return showProcesses(frame.value);
    case "system":
      return showSystem(frame.value);
    default:
      // A variant that is added to the schema and has no panel is a type error here.
      return frame satisfies never;
  }
}

function showStatus(status: string, problem = ""): void {
  show("status", status);
  show("problem", problem);
  byId("problem").hidden = !problem;
  document.body.classList.toggle("live", !problem);
}

function explain(error: CodecError): string {
  return error.kind === "mismatch"
    ? "This page and the server were built from different schemas. Reload the page to get the one that matches."
    : `The server sent a message that this page cannot read: ${error.message}.`;
}

function connect(): void {
  const socket = new WebSocket(`ws://${location.host}/telemetry`);
  socket.binaryType = "arraybuffer";
  let hasShakenHands = false;

  function receive(bytes: Uint8Array): void {
    if (hasShakenHands) {
      const frame = decodeFrame(bytes);
      showFrame(frame);
      countFrame(frame, bytes.length);
    } else {
      socket.send(encodeHandshake("monitor page"));
      showStatus(`Live from ${checkHandshake(bytes)}`);
      hasShakenHands = true;
    }
  }

  socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
    try {
      receive(new Uint8Array(data));
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      // Trying again would end the same way.
      socket.onmessage = socket.onclose = null;
      socket.close();
      showStatus("Stopped", explain(error));
    }
  };
  socket.onclose = () => {
    showStatus("Reconnecting", "The server does not answer. If it has stopped, start it with npm run monitor.");
    setTimeout(connect, RETRY_DELAY);
  };
}

connect();
