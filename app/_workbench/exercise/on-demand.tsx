import { type ComponentType, type ReactNode, startTransition, useEffect, useState } from "react";
import { importView } from "../../_inspector/import-view";

const UNREACHABLE = (
  <p role="alert">This could not be fetched. Check your connection, then reload the page.</p>
);

/** A view that is no part of the page's own script, and is fetched when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  unreachable: ReactNode = UNREACHABLE,
): ComponentType<Props> {
  let known: { View: ComponentType<Props> } | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [loaded, setLoaded] = useState<typeof known | "unreachable">(known);
    useEffect(() => {
      importView(load).then(
        (View) => startTransition(() => setLoaded((known ??= { View }))),
        () => setLoaded("unreachable"),
      );
    }, []);
    return loaded === "unreachable" ? unreachable : loaded && <loaded.View {...props} />;
  };
}
