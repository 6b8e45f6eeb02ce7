export { createMemoryStore } from "./memory-store.js";
export { createTestNetwork, type TestNetwork } from "./network.js";
export type { PeerDocument, PeerHabits, TestPeer } from "./peer-types.js";
