export { ResponseRecorder } from "../http/recorder";
export { newRequest } from "./request";
export { Server } from "./server";
