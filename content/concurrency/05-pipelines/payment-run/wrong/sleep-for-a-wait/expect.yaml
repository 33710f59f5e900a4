finding: unawaited
