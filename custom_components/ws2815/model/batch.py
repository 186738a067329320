"""Works out what commands that arrived together do to each segment."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

from ..node.protocol import Drawing, Tempo
from ..strip.errors import InputError
from .change import Change, apply
from .drawing import draw
from .library import PIXELS, Library
from .line import Line, Member
from .picture import painted
from .settings import Segment
from .state import LightState


@dataclass(frozen=True, slots=True, eq=False)
class Command:
    """A change to a light or, with `alert_ms`, a look to show over it for a while."""

    line: Line
    change: Change
    alert_ms: int | None = None


@dataclass(frozen=True, slots=True)
class Alert:
    drawing: Drawing
    duration_ms: int
    fade_ms: int


@dataclass(frozen=True, slots=True)
class Snapshot:
    """What a Home Assistant scene holds for one segment."""

    change: Change
    span: str | None = None


def span_state(line: Line, states: Iterable[LightState]) -> LightState:
    """What a span reports: on if any member is, and an effect only while drawn as one line."""
    members = list(states)
    leader = min(members, key=lambda s: (not s.on, s.span != line.id), default=LightState())
    if leader.span == line.id or len(members) == 1:
        return leader
    return replace(leader, look=replace(leader.look, effect=None), saved_look=None)


@dataclass
class Batch:
    """Add commands with `run`, then read `states`, `fades_ms` and `alerts`, all by segment."""

    current: Callable[[Segment], LightState]
    lines: Mapping[str, Line]
    library: Library
    clock_us: int
    states: dict[str, LightState] = field(default_factory=dict)
    fades_ms: dict[str, int] = field(default_factory=dict)
    alerts: dict[str, Alert] = field(default_factory=dict)
    errors: dict[Command, InputError] = field(default_factory=dict)

    def run(self, commands: Iterable[Command], scene: Mapping[str, Snapshot]) -> None:
        # The narrower light goes last and so wins: a segment's own command beats its span's.
        for command in sorted(commands, key=lambda c: (not c.line.is_span, -len(c.line.members))):
            try:
                if command.alert_ms is not None:
                    self._alert(command, command.alert_ms)
                else:
                    self._change(command.line, command.change, scene)
            except InputError as error:
                self.errors[command] = error
        self._restore({id_: snapshot for id_, snapshot in scene.items() if id_ in self.states})

    def _state(self, member: Member) -> LightState:
        return self.states.get(member.segment.id) or self.current(member.segment)

    def _line_state(self, line: Line) -> LightState:
        return span_state(line, map(self._state, line.members.values()))

    def _apply(self, state: LightState, change: Change) -> LightState:
        return apply(state, change, self.library, self.clock_us)

    def _change(self, line: Line, change: Change, scene: Mapping[str, Snapshot]) -> None:
        span = line.id if line.is_span else None
        shared = self._apply(self._line_state(line), change) if change.redraws else None
        states = {}
        for id_, member in line.members.items():
            old = self._state(member)
            if span and change.on is not None and id_ in scene and scene[id_].change.on is not None:
                new = old  # the scene says what it shows
            elif shared is not None:
                picture = old.picture
                if change.paint is not None:
                    under = picture if old.look.effect == PIXELS else b""
                    picture = painted(under, change.paint, member.positions())
                new = replace(shared, span=span, picture=picture)
            else:
                new = self._apply(old, change)
                # Switching and dimming leave a segment in its span's line; all else takes it back.
                if new.look != old.look and span is None:
                    new = replace(new, span=None)
            states[id_] = new
        self.states |= states
        for id_ in states:
            # A scene gives its transition to the light, and none to the settings beside it.
            if change.on is not None or id_ not in self.fades_ms:
                self.fades_ms[id_] = change.fade_ms

    def _restore(self, scene: Mapping[str, Snapshot]) -> None:
        """Home Assistant skips what already matches, so a span's command must not undo that."""
        tempos: dict[tuple[str | None, str | None, int], Tempo] = {}

        def in_step(state: LightState) -> Tempo:
            return tempos.setdefault((state.span, state.look.effect, state.look.speed), state.tempo)

        for span in self.lines.keys() & {snapshot.span for snapshot in scene.values()}:
            for id_, member in self.lines[span].members.items():
                if id_ not in scene:
                    in_step(self._state(member))
        for id_, snapshot in scene.items():
            state = self._apply(self.states[id_], snapshot.change)
            if snapshot.change.redraws:
                state = replace(state, span=snapshot.span)
            if state.span is not None:
                state = replace(state, tempo=in_step(state))
            self.states[id_] = state

    def _alert(self, command: Command, duration_ms: int) -> None:
        own = self._line_state(command.line)
        plain = LightState(on=True, look=replace(LightState().look, color=own.look.color))
        state = self._apply(plain, command.change)
        for id_, member in command.line.members.items():
            drawing = draw(state, member.placement, member.segment, self.library)
            self.alerts[id_] = Alert(drawing, duration_ms, command.change.fade_ms)
