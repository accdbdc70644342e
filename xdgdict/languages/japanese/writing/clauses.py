"""A clause: its predicate, tense and mood, and its subject."""

from collections.abc import Iterator
from dataclasses import replace

from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.generation.meaning import MOST_CONCEPTS, Concept, Lexeme
from xdgdict.languages.japanese.generation.roles import MAIN
from xdgdict.languages.japanese.generation.situation import is_giving
from xdgdict.languages.japanese.inflection import Kind
from xdgdict.languages.japanese.phrases import phrases
from xdgdict.languages.japanese.writing.complements import AT, complements, oblique
from xdgdict.languages.japanese.writing.draft import Draft, doubt
from xdgdict.languages.japanese.writing.features import tense, with_aspect, with_favour
from xdgdict.languages.japanese.writing.fit import doubt_idioms
from xdgdict.languages.japanese.writing.nouns import noun
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

_WRAPPERS = {"let's": "volitional", "have to": "obligation", "want": "desire"}
_LINKS = {"because": "because", "if": "if", "although": "although"}
_ABLE_ALREADY = WordList("ja.verbs-of-ability")


def sentence(draft: Draft, root: Node) -> Concept:
    words = list(root.descendants())
    doubt("so long a sentence", len(words) > 2 * MOST_CONCEPTS)
    stops = [word.form for word in words if word.relation == "punct"]
    is_question = "?" in "".join(stops) or any(word.asks and word.index == 0 for word in words)
    first = min(words, key=lambda word: word.index)
    is_command = not root.child("nsubj", "nsubj:pass", "expl", "cop")
    # A verb in lower case is something to look up, not a command.
    is_whole = stops or (first.text[0].isupper() and len(words) > 1)
    doubt("a phrase that is no sentence", not root.is_clause or (is_command and not is_whole))
    doubt("a question with no subject", is_question and is_command)
    main = clause(draft, root, MAIN)
    for word in words:
        is_stop = word.relation == "punct" and not word.form.strip(".,?!")
        doubt(f"“{word.form}” here", word not in draft.used and not is_stop)
    doubt("so long a sentence", len(list(main.descendants())) > MOST_CONCEPTS)
    doubt(
        "a negative question", is_question and "negative" in main.features and not draft.is_lenient
    )
    doubt("an exclamation", not is_question and any(word.asks for word in words))
    return draft.marked(main, *["question"] * is_question)


def clause(draft: Draft, node: Node, role: str) -> Concept:
    features = tense(draft, node)
    if (inner := node.child("xcomp")) and node.source_lemma in _WRAPPERS and not node.child("obj"):
        subject = node.child("nsubj")
        is_speakers_or_asked = not subject or subject.form in ("i", "we") or node.having("?")
        doubt("someone else's wish", node.source_lemma == "want" and not is_speakers_or_asked)
        doubt(f"“{node.form}” here", node.source_lemma != "want" and features)
        features.add(_WRAPPERS[node.source_lemma])
        for child in [each for each in node.children if each is not inner]:
            child.move_to(inner, child.relation)
        draft.used.add(node)
        draft.take_word(inner, "to")
        node = inner
    elif not node.child("nsubj", "nsubj:pass", "expl") and role in (MAIN, *_LINKS, "quote"):
        doubt(
            "a clause with no subject", role != MAIN or node.tag != "VB" or features - {"negative"}
        )
        draft.take_word(node, "please")
        features.add("request")
    _raise_obliques(node)
    predicate = _copular(draft, node, role) if node.child("cop") else _verbal(draft, node, role)
    words = predicate.words
    doubt(
        f"“{node.form}” with that ending", features - {"past", "negative"} and not words[0].is_verb
    )
    children = [
        *_subject(draft, node, words[0]),
        *predicate.children,
        *_clauses(draft, node, words[0]),
    ]
    if "negative" in features:
        children = [_not_very(draft, child) for child in children]
    if not words[0].is_verb and not any(child.role == "subject" for child in children):
        children = [
            draft.marked(c, *["topic"] * (c.role == "time")) for c in children
        ]  # 今日は寒い
    for particle in "をに":
        marked = [c for c in children if c.particles[:1] == (particle,) and c.role != "time"]
        doubt(f"two phrases with {particle}", marked[1:])
    made = draft.concept(node, role, words, children, predicate.particles)
    doubt("a request to be given something", "request" in features and is_giving(made))
    if "potential" in features and words[0].lemma in _ABLE_ALREADY:
        features.remove("potential")
    made = draft.marked(made, *features)
    if not draft.is_lenient:
        doubt_idioms(draft, node, made)
    return with_aspect(draft, with_favour(draft, made), node)


def _raise_obliques(node: Node) -> None:
    """In "read a book to my son" the verb's entry names the preposition, wherever it was parsed."""
    for thing in node.all("obj"):
        for each in thing.all("nmod"):
            if each.preposition and each.preposition.source_lemma in node.governs:
                each.move_to(node, "obl")


def _copular(draft: Draft, node: Node, role: str) -> Concept:
    subject = node.child("nsubj")
    if node.preposition:
        is_placed = node.preposition.source_lemma in AT and node.is_a(
            "place", "furniture", "container"
        )
        doubt(f"“{node.preposition.form}” here", not is_placed or not subject)
        verb = _existing(subject)
        where = oblique(draft, node, verb, {})
        return Concept(role, (verb,), children=(where, *complements(draft, node, verb, {})))
    if node.pos == "ADJ":
        doubt(f"“{node.form}”", node.tag == "JJS" or (node.tag == "JJR" and not node.child("obl")))
        made = _verbal(draft, node, role)
        doubt(f"“{node.form}” as a predicate", made.word.kind not in (Kind.ADJECTIVE, Kind.COPULA))
        return made
    doubt(f"“{node.form}” as a predicate", node.form in ("here", "there"))
    made = noun(draft, node, MAIN)
    return replace(made, children=(*made.children, *complements(draft, node, made.word, {})))


def _existing(subject: Node | None) -> Lexeme:
    is_alive = subject and subject.is_a("people", "animal")
    return Lexeme("いる", "いる", Kind.ICHIDAN) if is_alive else Lexeme("ある", "ある", Kind.GODAN)


def _verbal(draft: Draft, node: Node, role: str) -> Concept:
    doubt(f"“{node.form}” as a predicate", node.entry_pos not in ("verb", "adj"))
    words = (_existing(node.child("nsubj")),) if node.is_existential else draft.words(node)
    if words[0].lemma in ("ある", "いる") and node.source_lemma == "have":
        words = (_existing(node.child("obj")),)
    is_word = words[0].kind and not words[0].lemma.endswith(("た", "だ", "ない", "たい", "ている"))
    doubt(f"“{node.form}” as a predicate", not is_word and node.pos != "ADJ")
    doubt(f"“{node.form}” here", (node.source_lemma == "be") != node.is_existential)
    inner = _inner_noun(words[0])
    if inner:
        words = (inner[1],)
    children = [*complements(draft, node, words[0], node.governs), *(inner[:1] if inner else ())]
    for each in draft.take(node, "obl:agent"):
        draft.take(each, "case")
        children.append(noun(draft, each, "subject"))
    return Concept(role, words, children=tuple(children))


def _inner_noun(word: Lexeme) -> tuple[Concept, Lexeme] | None:
    """雨が降る is a noun and a predicate."""
    *before, last = phrases(morphemes(word.lemma))
    if len(before) != 1 or before[0].link not in ("が", "を") or before[0].tail:
        return None
    particle = before[0].link
    first, _, second = word.reading.partition(particle)
    doubt(f"the reading of {word.lemma}", not first or particle in second)
    thing = Concept("object", (Lexeme(before[0].lemma, first),), particles=(particle,))
    return thing, Lexeme(last.text, second, word.kind)


def _subject(draft: Draft, node: Node, head: Lexeme) -> Iterator[Concept]:
    doubt("“it” that stands for a clause", any(e.form != "there" for e in draft.take(node, "expl")))
    for subject in draft.take(node, "nsubj:pass"):
        yield noun(draft, subject, "object")
    for subject in draft.take(node, "nsubj"):
        # Japanese has no word for it, unless it is a thing that can be pointed at.
        if subject.form == "it" and not (
            draft.is_lenient and subject.lemmas and not node.child("obl:unmarked")
        ):
            continue
        made = noun(draft, subject, "subject")
        is_new = node.is_existential or (head.is_verb and subject.having("a", "an", "some"))
        yield draft.marked(
            made, *["understood"] * (subject.form == "it"), optional=["focus"] * bool(is_new)
        )


def _clauses(draft: Draft, node: Node, head: Lexeme) -> Iterator[Concept]:
    for each in draft.take(node, "advcl"):
        marks = [mark.form for mark in draft.take(each, "mark")]
        doubt(f"the clause of “{each.form}”", len(marks) != 1 or marks[0] not in _LINKS)
        doubt("a condition in the past", marks == ["if"] and each.tag == "VBD")
        yield clause(draft, each, _LINKS[marks[0]])
    for each in draft.take(node, "ccomp"):
        doubt(f"the clause after “{node.form}”", head.lemma != "思う")
        draft.used.update(mark for mark in each.all("mark") if mark.form == "that")
        yield clause(draft, each, "quote")
    for each in draft.take(node, "xcomp"):
        doubt(f"“{each.form}” after “{node.form}”", node.governs.get("xcomp") != "のが")
        draft.take_word(each, "to")
        inner = clause(draft, each, "object")
        doubt(f"“{each.form}” after “{node.form}”", not inner.word.is_verb)
        yield draft.concept(each, "object", inner.words, inner.children, ("が",))


def _not_very(draft: Draft, concept: Concept) -> Concept:
    if concept.is_named("とても"):
        return draft.concept(draft.nodes[concept], "manner", (Lexeme("あまり", "あまり"),))
    doubt("“very” under “not”", any(each.is_named("とても") for each in concept.descendants()))
    return concept
