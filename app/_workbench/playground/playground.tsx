"use client";

import { Library, Link2, RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useStore } from "../../_client/store";
import { InspectButtons } from "../../_inspector/inspect-controls";
import { TestBar } from "../testing/test-bar";
import { Banner, UndoBanner } from "../../_ui/banner";
import { Menu, MenuItem } from "../../_ui/menu";
import { RunButton } from "../../_ui/run-button";
import { Bench } from "../bench/bench";
import { Toolbar } from "../bench/toolbar";
import { EXAMPLES } from "./examples";
import { FileActions } from "./file-actions";
import { Options } from "./options";
import { PlaygroundSession } from "./playground-session";
import styles from "./playground.module.css";
import { ShareBox } from "./share-box";

const KEPT_IN = {
  browser: "Kept in this browser",
  address: "Opened from a link. Changes are kept in this page’s address",
  nowhere: "This browser cannot keep your work. Share it to keep it",
};

export function Playground(): ReactNode {
  const [session] = useState(() => new PlaygroundSession());
  const { program, keptIn, linkProblem, undo } = useStore(session);
  const [sharing, setSharing] = useState(false);

  useEffect(() => {
    const load = (): void => session.load();
    load();
    addEventListener("hashchange", load);
    return () => {
      removeEventListener("hashchange", load);
      session.close();
    };
  }, [session]);
  useEffect(() => session.followOtherTabs(), [session]);

  return (
    // A click may open the inspector, and closing that goes back to the address as it was.
    <div className={styles.playground} onClickCapture={() => session.updateAddress()}>
      <Bench
        direction="columns"
        scope="playground"
        view={session.view}
        runs={session.runs}
        files={program.files}
        onChange={(path, text) => session.edit(path, text)}
        onRun={() => session.run()}
        showsCoverage={!!program.cover}
        fileActions={(open) => <FileActions session={session} open={open} />}
        introduction={<Introduction />}
        saveStatus={KEPT_IN[keptIn]}
      >
        <Toolbar
          title={<h1>Playground</h1>}
          tools={<InspectButtons job={session.job()} runs={session.runs} />}
        >
          <Menu icon={Library} label="Examples">
            {EXAMPLES.map((example) => (
              <MenuItem
                key={example.title}
                label={example.title}
                detail={example.detail}
                onClick={() => session.openExample(example)}
              />
            ))}
          </Menu>
          <button type="button" className="button quiet" onClick={() => session.reset()}>
            <RotateCcw /> Reset
          </button>
          <button
            type="button"
            className="button"
            aria-expanded={sharing}
            onClick={() => setSharing(!sharing)}
          >
            <Link2 /> Share
          </button>
          <RunButton runs={session.runs} onRun={() => session.run()} primary />
        </Toolbar>
        {sharing && <ShareBox program={program} onClose={() => setSharing(false)} />}
        <Options program={program} onChange={(changes) => session.change(changes)} />
        {!program.entry && (
          <TestBar
            files={program.files}
            settings={program}
            onSettings={(changes) => session.change(changes)}
            onRun={(action) => session.run(action)}
            goldensEditable
          />
        )}
        {linkProblem && (
          <Banner urgent text={`${linkProblem} What you see here is not from the link.`}>
            <button
              type="button"
              className="button"
              onClick={() => session.set({ linkProblem: undefined })}
            >
              Close
            </button>
          </Banner>
        )}
        {undo && <UndoBanner text={undo.text} onUndo={() => session.undo()} />}
      </Bench>
    </div>
  );
}

function Introduction(): ReactNode {
  return (
    <>
      <p>
        <strong>Run</strong> tries your code on many schedules, here in your browser, and stops at
        the first that fails. Ctrl+Enter or ⌘+Enter does the same.
      </p>
      <p>
        A program exports <code>main</code> from <code>main.ts</code>. Tests go in files named{" "}
        <code>*.test.ts</code>. Hover over a name from a <code>go</code> module to read about it.
      </p>
      <p>
        <strong>Examples</strong> has programs to start from, with bugs to find and patterns to
        borrow.
      </p>
    </>
  );
}
