// An ordinary FCL app. Start its network with `npm run network`, and then the app with `npm start`.

import * as fcl from "@onflow/fcl";
import readEntries from "./entries.cdc?raw";
import flowJSON from "./flow.json";
import sign from "./sign.cdc?raw";

const { VITE_REST = "http://localhost:8888", VITE_WALLET = "http://localhost:8701" } = import.meta.env;

fcl
  .config({
    "app.detail.title": "Guestbook",
    "flow.network": "emulator",
    "accessNode.api": VITE_REST,
    "discovery.wallet": `${VITE_WALLET}/fcl/authn`,
  })
  .load({ flowJSON })
  .then(() => reporting(showEntries));

const find = (selector) => document.querySelector(selector);

fcl.currentUser.subscribe(({ loggedIn, addr }) => {
  find("#user").textContent = addr ?? "";
  find("#session").textContent = loggedIn ? "Log out" : "Log in";
  find("#session").onclick = () => (loggedIn ? fcl.unauthenticate() : fcl.authenticate());
  find("form").hidden = !loggedIn;
});

find("form").onsubmit = (event) => {
  event.preventDefault();
  reporting(async () => {
    const text = find("input").value;
    const id = await fcl.mutate({ cadence: sign, args: (arg, t) => [arg(text, t.String)], limit: 1000 });
    await fcl.tx(id).onceSealed();
    find("input").value = "";
    await showEntries();
  });
};

async function showEntries() {
  const entries = await fcl.query({ cadence: readEntries });
  const items = entries.map(({ guest, text }) => {
    const item = document.createElement("li");
    item.append(text, Object.assign(document.createElement("code"), { textContent: guest }));
    return item;
  });
  find("ol").replaceChildren(...items.reverse());
}

async function reporting(action) {
  find("output").value = "";
  try {
    await action();
  } catch (error) {
    find("output").value = error.message ?? error;
  }
}
