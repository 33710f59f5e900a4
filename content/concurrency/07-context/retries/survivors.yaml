survivors:
  - mutant: "drop-check in rate.ts fetchRate: if (ctx.err()) throw ctx.err()"
    in: [right/using-in-a-loop]
    reason: The pause ends at once and the check at the top throws. A last attempt that is cut short throws ctx.err() itself.
