import { fixture } from "../support/workspace";

export const evolvingEdges = {
  name: "the edges of results, open structs and streams",
  sources: [fixture("evolving.next"), fixture("programs/evolving-edges.next")],
};
