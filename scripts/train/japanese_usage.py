"""Count which Japanese words go together, for the checker.

python -m scripts.train.japanese_usage CORPORA
"""

import sys
from pathlib import Path

from scripts.corpora.japanese_examples import is_held_out, tatoeba
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.phrases import phrases
from xdgdict.languages.japanese.usage import learn

if __name__ == "__main__":
    texts = (text for text in tatoeba(Path(sys.argv[1])) if not is_held_out(text))
    learn(phrases(morphemes(text)) for text in texts)
