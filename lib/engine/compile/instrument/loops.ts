import type {
  AnyNode,
  DoWhileStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  Pattern,
  WhileStatement,
} from "acorn";
import { Reg, Site } from "../../protocol";
import { HelperEffect } from "../../protocol/builtin-effects";
import { Told } from "../../protocol/narration";
import { type Context, sequence } from "./context";
import { describe } from "./describe";
import { delegated, expression } from "./expressions";
import { continuable, sealed } from "./fresh-bindings";
import { checkIn } from "./functions";
import { isIdleLoop, isInert, isStateless } from "./idle-loops";
import { pattern, reportBound, reportUnpacking } from "./patterns";
import { debugScope } from "./probes/debugging";
import { narrateBefore } from "./probes/narration";
import { probeStatement } from "./probes/statements";
import { keywordOf, openScope } from "./scopes";
import { condition, declaration, opening, simple, statements } from "./statements";

type Conditional = ForStatement | WhileStatement | DoWhileStatement;
type Iterating = ForInStatement | ForOfStatement;

/** A loop's labels, and how to write its body. */
interface Looping {
  labels: string;
  body: () => string;
}

export function loop(cx: Context, node: Conditional | Iterating, labels: string): string {
  return sealed(cx, node, (guard) => {
    const body = (): string => continuable(cx, labels, () => statements(cx, [node.body], guard));
    const looping = { labels, body };
    const [code, clear] = cx.withTemps(() => {
      if (node.type === "ForStatement") return counted(cx, node, looping);
      if (node.type === "ForOfStatement" && node.await) return forAwait(cx, node, looping);
      return "right" in node ? forEach(cx, node, looping) : conditional(cx, node, looping);
    });
    return `{${spinTurn(cx, node, true)}${code}${clear}}`;
  });
}

/** Tells a proof of each turn of a loop that may be a wait, and of its start. */
function spinTurn(cx: Context, node: Conditional | Iterating, starts: boolean): string {
  if ("right" in node || !isIdleLoop(cx, node) || !isStateless(cx, node)) return "";
  return `${cx.register(Reg.Proving)}&&${cx.hook("spinTurn", `${starts}`)};`;
}

function conditional(
  cx: Context,
  node: WhileStatement | DoWhileStatement,
  { labels, body }: Looping,
): string {
  const test = condition(cx, node.test);
  const block = `{${turn(cx, node)}${body()}}`;
  const whole =
    node.type === "WhileStatement" ? `while(${test})${block}` : `do${block}while(${test});`;
  return opening(cx, node) + labels + whole;
}

/** What starts each turn. It pays for the loop's test too, and lets other tasks have a go. */
function turn(cx: Context, node: Conditional | Iterating): string {
  const steps = cx.takeSteps() + 1;
  const idle = !("right" in node) && isIdleLoop(cx, node);
  const check = idle
    ? `${cx.register(Reg.Steps)}+=${steps};${cx.hook("idle", `${cx.suspends}`, `${isInert(node)}`)};`
    : checkIn(cx, steps, `${!cx.suspends}`);
  const site = cx.site(node);
  const probe = "right" in node ? "" : probeStatement(cx, node.body, site);
  const narrated =
    "right" in node ? "" : narrateBefore(cx, "mention", idle ? Told.IdleTurn : Told.Turn, site);
  return `${narrated}${cx.mark(site)};${spinTurn(cx, node, false)}${check}${cx.suspends ? `${cx.point()};` : ""}${probe}`;
}

function counted(cx: Context, node: ForStatement, { labels, body }: Looping): string {
  // Each turn has its own copy of a `let`, and so needs a fresh identity for it.
  const identities = (cx.bindings.identities.get(node) ?? []).map((name) => `${name}=0`);
  let init = "";
  if (node.init?.type === "VariableDeclaration") init = declaration(cx, node.init, identities);
  else if (node.init) init = expression(cx, node.init, "dropped");
  const before = opening(cx, node);

  const test = node.test ? condition(cx, node.test) : "";
  const [step, clear] = cx.withTemps(() =>
    node.update ? expression(cx, node.update, "dropped") : "",
  );
  const update = step || identities.length > 0 ? sequence(...identities, step, clear) : "";
  const rest = `${test};${update}){${debugScope(cx, node)}${turn(cx, node)}${body()}}`;
  // esbuild does not lower a `using` here, and QuickJS can compile it only in a block.
  return node.init?.type === "VariableDeclaration" && node.init.kind === "using"
    ? `${before}{${init};${labels}for(;${rest}}`
    : `${before}${labels}for(${init};${rest}`;
}

/** What starts a turn of a loop over `node.right`, and binds its variables to `item`. */
function itemTurn(cx: Context, node: Iterating, item: string): string {
  const { left } = node;
  const declares = left.type === "VariableDeclaration";
  const target: Pattern = declares ? left.declarations[0].id : left;
  const start = turn(cx, node);
  const bind = simple(
    cx,
    left,
    () => {
      const destructures = target.type === "ObjectPattern" || target.type === "ArrayPattern";
      const name = `an element of ${describe(cx, node.right)}`;
      const value = destructures ? cx.temp() : item;
      const source = destructures
        ? sequence(`${value}=${item}`, reportUnpacking(cx, target, value, name), value)
        : item;
      const binding = `${pattern(cx, target)}=${source}`;
      return `${declares ? `${keywordOf(cx, left)} ${binding}` : `(${binding})`};${reportBound(cx, target)}`;
    },
    false,
  );
  return `${openScope(cx, node)}${start}${bind}${probeStatement(cx, node.body, cx.site(node))}`;
}

function subjectOf(cx: Context, node: AnyNode): [subject: string, setUp: string] {
  const subject = cx.temp();
  return [subject, `${subject}=${expression(cx, node, "misused")};`];
}

function forEach(cx: Context, node: Iterating, { labels, body }: Looping): string {
  const [subject, setUp] = subjectOf(cx, node.right);
  const site = cx.site(node.right, describe(cx, node.right));
  const item = cx.name("i");
  const before = opening(cx, node) + setUp;
  const narrated = narrateBefore(cx, "whole", site, subject);
  if (node.type === "ForInStatement") {
    const report = cx.whenShared("helper", HelperEffect.ReadKeys, site, subject);
    return `${before}${narrated}${report};${labels}for(const ${item} in ${subject}){${itemTurn(cx, node, item)}${body()}}`;
  }
  const index = cx.temp();
  const report = `${cx.whenShared("iterated", subject, index, site)};${index}++;`;
  cx.owner.steps++;
  const block = `{${report}${itemTurn(cx, node, item)}${body()}}`;
  return `${before}${narrated}${index}=-1;${report}${labels}for(const ${item} of ${subject})${block}`;
}

function forAwait(cx: Context, node: ForOfStatement, { labels, body }: Looping): string {
  const [state, error] = [cx.temp(), cx.name("e")];
  const setUp = `${state}=new ${cx.hook("forAwait", delegated(cx, node.right))};`;
  const mark = cx.mark(cx.site(node.right, `${describe(cx, node.right)}.next`), Site.Suspendable);
  const before = opening(cx, node) + setUp;
  const test = `${state}.accept(yield ${sequence(mark, `${state}.next()`)})`;
  return (
    `${before}try{${labels}while(${test}){${itemTurn(cx, node, `${state}.take()`)}${body()}}}` +
    `catch(${error}){${state}.threw=true;throw ${error}}` +
    `finally{if(${state}.open)yield*${state}.close()}`
  );
}
