import { test } from "go/testing";
import { checkCrawl } from "./fake-web";

test("one host, whose pages link back", (t) =>
  checkCrawl(t, [
    {
      url: "zoo.example/",
      ms: 30,
      links: ["zoo.example/owls", "zoo.example/bats"],
    },
    { url: "zoo.example/owls", ms: 400, links: ["zoo.example/bats"] },
    { url: "zoo.example/bats", ms: 400, links: ["zoo.example/"] },
  ]));
