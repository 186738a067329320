"""What all nodes share: the clock, the library, and the lines that lights are drawn on."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from .commands import Commands
from .const import DOMAIN, SubentryType
from .entry import node_settings, readable_entries, subentries
from .issues import report_broken_formulas
from .model.batch import span_state
from .model.library import Library, UserItem, compiled
from .model.line import Line, joined_line, segment_line, strip_line
from .model.settings import NodeSettings
from .model.state import LightState
from .node.clock import Clock

if TYPE_CHECKING:
    from .controller import Controller

HUB: HassKey[Hub] = HassKey(DOMAIN)
SIGNAL_SETUP_CHANGED: SignalType[()] = SignalType(f"{DOMAIN}_setup_changed")

_LIBRARY_TYPES = (SubentryType.FORMULA, SubentryType.PALETTE, SubentryType.LOOK)


def _fill_caches(entries: Iterable[ConfigEntry]) -> None:
    """Large shapes and long formulas would hold the event loop at every start."""
    for entry in entries:
        node_settings(entry)
        for formula in subentries(entry, SubentryType.FORMULA):
            compiled(formula.data["formula"])


class Hub:
    """Built from config entries, loaded or not, so a span keeps its shape while a node is away."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.hass = hass
        self.clock = Clock()
        self.library = Library()
        self.commands = Commands(self)
        self.controllers: dict[str, Controller] = {}  # by entry, for the loaded ones
        self.settings: dict[str, NodeSettings] = {}  # by entry
        self.lines: dict[str, Line] = {}  # by the light's unique id
        self.announced: dict[str, tuple[str, int]] = {}  # host and port, by entry
        self._items: dict[str, list[UserItem]] = {}  # by entry
        self._span_parts: dict[str, dict[str, list[str]]] = {}  # by entry, then by span
        self._spans: dict[str, Line] = {}
        self._spans_of: dict[str, list[str]] = {}  # by segment

    async def async_start(self) -> None:
        entries = readable_entries(self.hass)
        await self.hass.async_add_executor_job(_fill_caches, entries)
        for entry in entries:
            self.read_entry(entry)
        async_dispatcher_connect(self.hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._entry_changed)
        await self.commands.scenes.async_start()

    @callback
    def _entry_changed(self, change: ConfigEntryChange, entry: ConfigEntry) -> None:
        """A disabled entry has no update listener, but its subentries can still be deleted."""
        if (
            change is ConfigEntryChange.UPDATED
            and entry.disabled_by
            and entry.entry_id in self.settings
        ):
            self.read_entry(entry)

    @callback
    def read_entry(self, entry: ConfigEntry) -> None:
        """Take in what an entry holds now, and redraw the lights on any node that it affects."""
        items = [
            UserItem(sub.subentry_id, sub.subentry_type, sub.title, sub.data)
            for sub in subentries(entry, *_LIBRARY_TYPES)
        ]
        spans = {s.subentry_id: s.data["members"] for s in subentries(entry, SubentryType.SPAN)}
        self._update(entry.entry_id, node_settings(entry), items, spans)

    @callback
    def forget_entry(self, entry_id: str) -> None:
        self._update(entry_id, None, [], {})

    def _update(
        self,
        entry_id: str,
        settings: NodeSettings | None,
        items: list[UserItem],
        spans: dict[str, list[str]],
    ) -> None:
        affected = {entry_id}
        if settings != self.settings.get(entry_id):
            self._set_node_lines(entry_id, settings)
        self._span_parts.pop(entry_id, None)
        if spans:
            self._span_parts[entry_id] = spans
        affected |= self._join_spans()
        if items != self._items.get(entry_id, []):
            self._items[entry_id] = items
            self.library = Library(item for owned in self._items.values() for item in owned)
            report_broken_formulas(self.hass, self.library.broken.values())
            affected |= self.controllers.keys()
        controllers = [self.controllers[id_] for id_ in affected if id_ in self.controllers]
        for controller in controllers:
            controller.rebuild_scene()
        # Only now, since a span's state is read from all of its nodes.
        for controller in controllers:
            controller.announce_all()
        async_dispatcher_send(self.hass, SIGNAL_SETUP_CHANGED)

    def _set_node_lines(self, entry_id: str, settings: NodeSettings | None) -> None:
        if old := self.settings.pop(entry_id, None):
            for line_id in (entry_id, *old.segments):
                self.lines.pop(line_id, None)
        if settings:
            self.settings[entry_id] = settings
            self.lines[entry_id] = strip_line(entry_id, settings)
            self.lines |= {id_: segment_line(s) for id_, s in settings.segments.items()}

    def _join_spans(self) -> set[str]:
        """Lay out the users' spans, and return the entries that a changed one touches."""
        old, self._spans = self._spans, {}
        for span_id in old:
            del self.lines[span_id]
        touched = set()
        for entry_id, spans in self._span_parts.items():
            for span_id, parts in spans.items():
                lines = (self.lines[part] for part in parts if part in self.lines)
                self._spans[span_id] = joined_line(span_id, lines)
                if self._spans[span_id] != old.get(span_id):
                    touched.add(entry_id)
        self.lines |= self._spans
        self._spans_of = defaultdict(list)
        for line in self._spans.values():
            for segment_id in line.members:
                self._spans_of[segment_id].append(line.id)
        for line in (*old.values(), *self._spans.values()):
            if old.get(line.id) != self._spans.get(line.id):
                touched |= line.entry_ids
        return touched

    @callback
    def node_announced(self, entry_id: str, host: str, port: int) -> None:
        self.announced[entry_id] = host, port
        if controller := self.controllers.get(entry_id):
            controller.link.check_now()

    def is_reachable(self, line: Line) -> bool:
        return any(self.is_ready(entry_id) for entry_id in line.entry_ids)

    def is_ready(self, entry_id: str) -> bool:
        controller = self.controllers.get(entry_id)
        return controller is not None and controller.link.ready

    def state(self, line: Line) -> LightState:
        """What the nodes that are there have acknowledged."""
        return span_state(
            line,
            (
                self.controllers[member.segment.entry_id].states[segment_id]
                for segment_id, member in line.members.items()
                if self.is_ready(member.segment.entry_id)
            ),
        )

    @callback
    def listen(self, line_id: str, listener: Callable[[], None]) -> CALLBACK_TYPE:
        return async_dispatcher_connect(self.hass, f"{DOMAIN}_{line_id}", listener)

    @callback
    def announce(self, entry_id: str, line_ids: Iterable[str]) -> None:
        """Tell these lights' entities of a change, and those of the spans that they are in."""
        own = list(line_ids)
        spans = [span for line_id in own for span in self._spans_of.get(line_id, ())]
        for line_id in dict.fromkeys((*own, entry_id, *spans)):
            async_dispatcher_send(self.hass, f"{DOMAIN}_{line_id}")
