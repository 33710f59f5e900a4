"use client";

import { Contrast } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./icon-button";
import { toggleTheme } from "./theme";

export function ThemeToggle(): ReactNode {
  return <IconButton icon={Contrast} label="Switch between light and dark" onClick={toggleTheme} />;
}
