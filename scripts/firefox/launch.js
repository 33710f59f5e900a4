// Just enough WebDriver BiDi. Playwright's own sends commands that Firefox ESR does not know.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";

/** No name resolves, and Firefox is told to leave off all that it would ask of the internet. */
const QUIET = {
  "network.dns.disabled": true,
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.update.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
};

/**
 * @typedef {object} Firefox
 * @property {(method: string, params: object) => Promise<any>} send
 * @property {string[]} errors What its pages have thrown, or logged as errors.
 * @property {() => Promise<unknown>} close
 */

/**
 * @param {string} executable
 * @param {string} profile A folder to make.
 * @returns {Promise<Firefox>}
 */
export async function launchFirefox(executable, profile) {
  const lines = Object.entries(QUIET).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});`,
  );
  await mkdir(profile);
  await writeFile(join(profile, "user.js"), lines.join("\n"));
  const args = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port=0"];
  const child = spawn(executable, [...args, "about:blank"], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exited = once(child, "exit");
  let printed = "";
  const address = await new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      const found = /BiDi listening on (\S+)\s/.exec((printed += chunk));
      if (found) resolve(found[1]);
    });
    exited.then(() => reject(new Error(`Firefox did not start:\n${printed}`)), reject);
  });

  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");
  const replies = new EventTarget();
  /** @type {string[]} */
  const errors = [];
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.params?.level === "error") errors.push(message.params.text);
    replies.dispatchEvent(new MessageEvent(String(message.id), { data: message }));
  };
  let lastId = 0;
  /** @type {Firefox["send"]} */
  async function send(method, params) {
    socket.send(JSON.stringify({ id: ++lastId, method, params }));
    const [{ data }] = await once(replies, String(lastId));
    if (data.error) throw new Error(`${method}: ${data.message}`);
    return data.result;
  }

  const { capabilities } = await send("session.new", { capabilities: {} });
  console.log(`Firefox ${capabilities.browserVersion}`);
  await send("session.subscribe", { events: ["log.entryAdded"] });
  return { send, errors, close: () => (child.kill(), exited) };
}
