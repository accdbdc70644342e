"""Time Japanese lookups on one core.

python -m scripts.benchmark_japanese_lookup SETS

Each sentence is looked up once, after a warm-up on other text; no answer is cached.
"""

import argparse
import os
import resource
from pathlib import Path

import xdgdict
from scripts.benchmark_lookup import peak_megabytes, texts, time_lookups

WARM_UP = "ヘンリーは眼鏡をかけて、古い本について話しました。ともだちにほんをあげます。"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path)
    sentences = texts(parser.parse_args().sets / "ja-en.jsonl")
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    dictionary = xdgdict.Dictionary()
    dictionary.lookup(WARM_UP, source="ja")
    time_lookups("everyday sentences", sentences, dictionary, "en", "ja")
    print(f"after these: {peak_megabytes(resource.RUSAGE_SELF):.0f} MB")


if __name__ == "__main__":
    main()
