"""From a meaning tree and a situation to the Japanese sentences that express it."""
