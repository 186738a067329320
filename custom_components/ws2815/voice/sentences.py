"""Our English sentences, in the template syntax of Assist.

Assist gives a sentence to any trigger that matches, never takes it back, and reads every {list}
of a trigger as a wildcard. So the trigger gets these templates with the lists spelt out, and
matches only what names one of our effects or lights. The same templates, with real lists, then
read the slots.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from hassil.expression import TextChunk
from hassil.intents import Intents, SlotList, TextSlotList, TextSlotValue
from hassil.recognize import recognize_all

from .intents import CHANGE_SPEED, SET_EFFECT, SET_WHITE, STOP_EFFECT, WHITES_K
from .vocabulary import LIGHT_WORDS, Phrases, Slots, Vocabulary

_RULES = {
    "the": "[(the|my|our) ]",
    "lights": f"({'|'.join(LIGHT_WORDS)})",
    "set": "(set|change|switch)",
    "play": "(play|show|run|start)",
    "stop": "(stop|end|cancel|clear|turn off|switch off)",
    "effects": "(effect|effects|animation)",
    "at": "(on|in|of|for)",
    "here": "(here|in here|in this room)",
    # With a word such as "effect" beside it, a name that a TV or a fan also has means our light.
    "place": "<the>({place}|{stem} <lights>)",
    "own_place": "<the>({own_place}|{stem} <lights>)",
    "own_light": "<the>({own_light}|{stem} <lights>)",
    "where": "[ (<here>|[<at> ]<place>)]",
    "an_effect": "(<the><effects><where>|<place> <effects>)",
    "setting": (
        "(effect [to ]{effect}|palette [to ]{palette}"
        "|intensity [to ]{intensity}[%| percent]|effect speed [to ]{speed}[%| percent])"
    ),
    "to_setting": (
        "(effect<where> to {effect}|palette<where> to {palette}"
        "|effect speed<where> to {speed}[%| percent])"
    ),
    "bit": "[(a bit|a little) ]",
}
_TEMPLATES = {
    SET_EFFECT: (
        "<set> <place> <setting>",
        "<set> <the><to_setting>",
        "<set> <own_light> to {own_effect}",
        "<set> <place> to [the ]({effect} effect|{palette} palette)",
        "<set> <own_light> speed [to ]{speed}[%| percent]",
        "<set> the speed of <own_light> to {speed}[%| percent]",
        "<set> the intensity of <place> to {intensity}[%| percent]",
        "<play> [(the|a) ]{effect} (<here>|on <own_place>|[in <the>]{room})",
        "(<play>|turn on|use) [(the|a) ]({effect} effect|{palette} palette)<where>",
    ),
    CHANGE_SPEED: (
        "make <own_place> [go ]<bit>{direction}",
        "make <an_effect> [go ]<bit>{direction}",
        "{verb} (<own_place>|<an_effect>)",
    ),
    STOP_EFFECT: (
        "<stop> <an_effect>",
        "(<set>|turn) <place> effect [to ](off|none)",
    ),
    # Never for a room, where it would be meant for other lights too.
    SET_WHITE: ("(<set>|make|turn) <the>{own_light} [to ]{white}",),
}
_POLITE = "[(can|could|would) you ][please ]%s[ please]"
_FIXED: Vocabulary = {
    "direction": {"faster": {"direction": "faster"}, "slower": {"direction": "slower"}},
    "white": {white: {"white": white} for white in WHITES_K},
    "verb": {"speed up": {"direction": "faster"}, "slow down": {"direction": "slower"}},
    **{slot: {str(n): {slot: n} for n in range(101)} for slot in ("speed", "intensity")},
}

_NOTHING = "\0"  # stands for an empty list, and cannot be said


def _expanded(template: str) -> str:
    return re.sub(r"<(\w+)>", lambda match: _expanded(_RULES[match[1]]), template)


_SENTENCES = {
    name: [_POLITE % _expanded(template) for template in templates]
    for name, templates in _TEMPLATES.items()
}
_INTENTS = Intents.from_dict(
    {
        "language": "en",
        "intents": {name: {"data": [{"sentences": own}]} for name, own in _SENTENCES.items()},
    }
)


@dataclass(frozen=True, slots=True)
class Request:
    intent_type: str
    slots: Slots


def _spelt_out(phrases: Phrases) -> str:
    return f"({'|'.join(phrases) or _NOTHING})"


def trigger_sentences(vocabulary: Vocabulary) -> Iterator[str]:
    lists = _FIXED | vocabulary
    for sentences in _SENTENCES.values():
        for sentence in sentences:
            yield re.sub(r"\{(\w+)\}", lambda match: _spelt_out(lists[match[1]]), sentence)


def understand(text: str, vocabulary: Vocabulary) -> Request | None:
    lists: dict[str, SlotList] = {
        name: TextSlotList(name, [TextSlotValue(TextChunk(p), s) for p, s in phrases.items()])
        for name, phrases in (_FIXED | vocabulary).items()
    }
    for result in recognize_all(text, _INTENTS, slot_lists=lists):
        slots = {k: v for entity in result.entities_list for k, v in entity.value.items()}
        return Request(result.intent.name, slots)
    return None
