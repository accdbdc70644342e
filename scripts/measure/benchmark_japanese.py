"""Time Japanese lookup, completion and diagnosis on one core.

python -m scripts.measure.benchmark_japanese SETS

Each item is answered once, after a warm-up on other text; no answer is cached.
"""

import argparse
import json
import os
import re
import resource
import time
from functools import partial
from pathlib import Path

import xdgdict
from scripts.measure.benchmark_lookup import peak_megabytes, texts, time_each

WARM_UP = "ヘンリーは眼鏡をかけて、古い本について話しました。ともだちにほんをあげます。"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path)
    sets = parser.parse_args().sets
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    dictionary = xdgdict.Dictionary()
    lookup = partial(dictionary.lookup, source="ja")
    diagnose = partial(dictionary.diagnose, lang="ja")
    lookup(WARM_UP)
    diagnose(WARM_UP)
    dictionary.complete("megane kakeru hanasu")
    lines = (sets / "ja-complete.jsonl").read_text("utf-8").splitlines()
    time_each("completion", [json.loads(line)["words"] for line in lines], dictionary.complete)
    time_each("lookup", texts(sets / "ja-en.jsonl"), lookup)
    time_each("diagnosis", texts(sets / "ja-diagnose.jsonl"), diagnose)
    run_on = re.sub(r"[。！？!?.．「」\s]", "", "".join(texts(sets / "ja-diagnose.jsonl")))
    for size in (2500, 10_000):
        started = time.process_time()
        diagnose(run_on[:size])
        print(f"diagnosis of {size} characters with no stop: {time.process_time() - started:.1f} s")
    print(f"after these: {peak_megabytes(resource.RUSAGE_SELF):.0f} MB")


if __name__ == "__main__":
    main()
