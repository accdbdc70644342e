"""Time the diagnosis of answers to the shipped exercises, warm, and count what it finds.

python -m scripts.measure.benchmark_exercises [--seeds N] [--cpu]

The wrong answers are seeded mutations. No diagnosis is cached.
"""

import argparse
import statistics
import time
from collections import Counter

import xdgdict
from scripts.measure.mutations import Mutations


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--cpu", action="store_true", help="count CPU time, on a busy machine")
    options = parser.parse_args()
    clock = time.process_time if options.cpu else time.perf_counter
    dictionary = xdgdict.Dictionary()
    dictionary.diagnose("わたしわ がっこうに いく", exercise="drink-water")
    times, counts = [], Counter[str]()
    for task in dictionary._exercises._tasks.values():
        made = [Mutations(task, seed) for seed in range(options.seeds)]
        for text, kinds in {text: kinds for each in made for kinds, text in each.wrong()}.items():
            started = clock()
            found = dictionary.diagnose(text, exercise=task.id)
            times.append(1000 * (clock() - started))
            counts["found"] += kinds <= {issue.kind for issue in found.issues}
            counts["restored word for word"] += found.corrected == made[0].sentence
    tail = statistics.quantiles(times, n=20)[-1]
    print(f"{len(times)} wrong answers: median {statistics.median(times):.1f} ms, 95th {tail:.1f}")
    print(", ".join(f"{name} {100 * n / len(times):.1f}%" for name, n in counts.items()))


if __name__ == "__main__":
    main()
