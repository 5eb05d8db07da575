/** A local stand-in for the Azure Functions host. */
export { localCertificate } from "./certificate";
export { loadFunctionApp } from "./functionApp";
export { listenerFor } from "./http";
export { startTriggers } from "./triggers";
