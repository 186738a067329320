"""One loaded node: the states of its segments, and the scene that they make."""

import asyncio
import logging
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from homeassistant.config_entries import SOURCE_REAUTH, ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send

from . import devices, issues
from .const import DOMAIN
from .entry import light_names
from .errors import node_errors
from .locator import Locator
from .memory import ENERGY_SAVE_DELAY_S, Memory
from .model.batch import Alert, Batch
from .model.drawing import draw
from .model.line import own_placement
from .model.meter import Meter
from .model.settings import NodeSettings, Segment, limit_ma
from .model.state import LightState
from .node import protocol
from .node.connection import Identity
from .node.errors import KeyRejectedError, NodeError, TooSmallError
from .node.link import Key, Link
from .node.preview import Previewer
from .node.protocol import Record
from .node.replies import Status

if TYPE_CHECKING:
    from .hub import Hub

_LOGGER = logging.getLogger(__name__)

type NodeEntry = ConfigEntry[Controller]


@dataclass
class _Message:
    """What the next message will carry, by segment. It grows until its turn comes."""

    states: dict[str, LightState] = field(default_factory=dict)
    fades_ms: dict[str, int | None] = field(default_factory=dict)
    alerts: dict[str, Alert] = field(default_factory=dict)
    task: asyncio.Task[None] = field(init=False)


class Controller:
    """`states` holds only what the node has acknowledged, or will get before it is ready again."""

    def __init__(self, hass: HomeAssistant, entry: NodeEntry, hub: Hub) -> None:
        self.hass = hass
        self.entry = entry
        self.hub = hub
        self._locator = Locator(hass, entry, hub.announced)
        self.link = Link(self._locator.connect, hub.clock, self)
        self.previewer = Previewer(self.link.send)
        self.meter = Meter()
        self.identity: Identity | None = None
        self.status: Status | None = None
        self.last_error: NodeError | None = None
        self.signal_entry_changed = f"{DOMAIN}_{entry.entry_id}_entry"
        self.signal_readings = f"{DOMAIN}_{entry.entry_id}_readings"
        self._memory = Memory(hass, entry.entry_id, hub.clock)
        self._scene: dict[Key, Record] = {}
        self._unacknowledged: dict[str, LightState] = {}
        self._fades_end_s: dict[str, float] = {}
        self._next: _Message | None = None

    @property
    def settings(self) -> NodeSettings:
        return self.hub.settings[self.entry.entry_id]

    @property
    def states(self) -> Mapping[str, LightState]:
        return self._memory.states

    async def async_start(self) -> None:
        await self._memory.async_load()
        self.hub.controllers[self.entry.entry_id] = self
        self.rebuild_scene()
        self.announce_all()
        self.entry_changed()
        self._running = self.entry.async_create_background_task(
            self.hass, self.link.run(), f"{DOMAIN} link"
        )

    async def async_stop(self) -> None:
        await self.previewer.end(self.previewer.owner)
        del self.hub.controllers[self.entry.entry_id]
        self._running.cancel()
        await self.link.settled()
        self.announce_all()
        issues.clear(self.hass, self.entry)
        await self._memory.async_save()

    @callback
    def entry_changed(self) -> None:
        devices.update(self.hass, self.entry, self.identity)
        issues.report_misfits(self.hass, self.entry, self.settings.misfits.values())
        async_dispatcher_send(self.hass, self.signal_entry_changed)
        if self._locator.outdated:
            self.link.reconnect()

    @callback
    def rebuild_scene(self) -> None:
        """After the set-up, a span or the library has changed."""
        settings = self.settings
        self._memory.keep_only([*settings.segments, *settings.misfits], self._state_for_new())
        records = [protocol.supply(limit_ma(settings.supply_amps))]
        outputs = [output.for_node() for output in settings.outputs]
        if self.identity:
            outputs += [protocol.Output(0)] * (len(self.identity.description.pins) - len(outputs))
            del outputs[len(self.identity.description.pins) :]
        records += [protocol.output(index, output) for index, output in enumerate(outputs)]
        # The shorter segment is on top, and of two alike the newer.
        for rank, segment in enumerate(
            sorted(settings.segments.values(), key=lambda segment: -segment.mapped.leds)
        ):
            layer = self._memory.layers[segment.id]
            records.append(protocol.layer(layer, rank, segment.power_return, segment.mapped.runs))
            records.append(self._look(segment, self.states[segment.id]))
        scene = {record.key: record for record in records}
        if scene != self._scene:
            self._scene = scene
            self.link.scene_changed()
            self.meter.light_changed(time.monotonic())

    def _state_for_new(self) -> LightState:
        """A new segment joins a strip that is lit as one, so that dividing it changes nothing."""
        states = list(self.states.values())
        as_one = all(s.on and s.span == self.entry.entry_id and not s.picture for s in states)
        return states[0] if states and as_one else LightState()

    def _look(self, segment: Segment, state: LightState, fade_ms: int = 0) -> Record:
        span = self.hub.lines.get(state.span or "")
        member = span.members.get(segment.id) if span else None
        placement = member.placement if member else own_placement(segment)
        drawing = draw(state, placement, segment, self.hub.library)
        return protocol.look(self._memory.layers[segment.id], drawing, fade_ms)

    def announce_all(self) -> None:
        self.hub.announce(self.entry.entry_id, [*self.states, *light_names(self.entry)])
        async_dispatcher_send(self.hass, self.signal_readings)

    def intended(self, segment_id: str) -> LightState:
        """The state that the next command builds on."""
        return self._unacknowledged.get(segment_id) or self.states.get(segment_id, LightState())

    def send(self, batch: Batch, segment_ids: Iterable[str]) -> asyncio.Task[None]:
        """Commands that pile up behind a slow link share one message, so no queue can grow."""
        if (message := self._next) is None:
            message = self._next = _Message()
            message.task = self.hass.async_create_task(self._send(message), eager_start=False)
        for id_ in segment_ids:
            if id_ in batch.states:
                message.states[id_] = self._unacknowledged[id_] = batch.states[id_]
                if batch.fades_ms[id_] is not None or id_ not in message.fades_ms:
                    message.fades_ms[id_] = batch.fades_ms[id_]
            if id_ in batch.alerts:
                message.alerts[id_] = batch.alerts[id_]
        return message.task

    async def _send(self, message: _Message) -> None:
        try:
            with node_errors(self.entry.title):
                async with self.link.turn():
                    self._next = None
                    # Else a dialog left open somewhere would keep the light from obeying.
                    await self.link.send(self._records(message) + self.previewer.withdraw())
                    self._take(message.states, message.fades_ms)
        except BaseException:
            self.link.check_now()  # it may have acted, and only the reply was lost
            raise
        finally:
            if self._next is message:
                self._next = None
            for id_, state in message.states.items():
                if self._unacknowledged.get(id_) is state:
                    del self._unacknowledged[id_]

    def _records(self, message: _Message) -> list[Record]:
        segments, layers = self.settings.segments, self._memory.layers
        return [
            self._look(segments[id_], state, self._fade_ms(id_, message))
            for id_, state in message.states.items()
            if id_ in segments
        ] + [
            protocol.alert(layers[id_], alert.drawing, alert.duration_ms, alert.fade_ms)
            for id_, alert in message.alerts.items()
            if id_ in segments
        ]

    def _fade_ms(self, segment_id: str, message: _Message) -> int:
        if (fade_ms := message.fades_ms[segment_id]) is not None:
            return fade_ms
        return max(0, round((self._fades_end_s.get(segment_id, 0) - time.monotonic()) * 1000))

    def keep_for_later(self, batch: Batch, segment_ids: Iterable[str]) -> None:
        """A node that is away falls in with its span when it comes back."""
        self._take({id_: batch.states[id_] for id_ in segment_ids if id_ in batch.states})
        self.link.scene_changed()

    def _take(
        self, states: Mapping[str, LightState], fades_ms: Mapping[str, int | None] | None = None
    ) -> None:
        segments, now_s = self.settings.segments, time.monotonic()
        self._fades_end_s = {id_: s for id_, s in self._fades_end_s.items() if s > now_s} | {
            id_: now_s + ms / 1000 for id_, ms in (fades_ms or {}).items() if ms is not None
        }
        for id_, state in states.items():
            if id_ in segments:
                self._memory.states[id_] = state
                record = self._look(segments[id_], state)
                self._scene[record.key] = record
        self._memory.save_soon()
        self.meter.light_changed(now_s, max(self._fades_end_s.values(), default=now_s))
        self.hub.announce(self.entry.entry_id, states)

    def scene(self) -> Mapping[Key, Record]:
        return self._scene

    def node_found(self, identity: Identity) -> None:
        self.identity = identity
        capacities = [pin.capacity for pin in identity.description.pins]
        for index, pixels in enumerate(self.settings.counts):
            if pixels > (capacity := capacities[index] if index < len(capacities) else 0):
                raise TooSmallError(index + 1, pixels, capacity)
        devices.update(self.hass, self.entry, identity)
        self.rebuild_scene()

    def node_switched(self, layers: Mapping[int, bool]) -> None:
        switched = {
            id_: replace(self.states[id_], on=layers[layer])
            for id_, layer in self._memory.layers.items()
            if layer in layers and layers[layer] != self.states[id_].on
        }
        if switched:
            self._take(switched)

    def node_reported(self, status: Status) -> None:
        self.status = status
        volts = self.settings.volts
        self._memory.tally = self._memory.tally.after(status, volts)
        if self.meter.add(status, volts, self._memory.tally, time.monotonic()):
            async_dispatcher_send(self.hass, self.signal_readings)
        self._memory.save_soon(ENERGY_SAVE_DELAY_S)

    def node_ready(self) -> None:
        if self.last_error:
            _LOGGER.info("%s is back", self.entry.title)
            issues.report_link(self.hass, self.entry, None)
            for flow in list(self.entry.async_get_active_flows(self.hass, {SOURCE_REAUTH})):
                self.hass.config_entries.flow.async_abort(flow["flow_id"])
        self.last_error = None
        self.meter.light_changed(time.monotonic())
        self.announce_all()

    def node_lost(self, error: NodeError) -> None:
        known, self.last_error = self.last_error, error
        if known is None:
            self.announce_all()
        if type(known) is not type(error):
            _LOGGER.info("%s is unavailable: %s", self.entry.title, error)
            issues.report_link(self.hass, self.entry, error)
        if isinstance(error, KeyRejectedError):
            self.entry.async_start_reauth(self.hass)
