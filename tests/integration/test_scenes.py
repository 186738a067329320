"""Home Assistant's scenes bring back the same light, in one frame."""

import random

import pytest
from homeassistant.core import Context
from homeassistant.setup import async_setup_component

from tests.integration.home import BLUE, DARK, GREEN, RED, shows

LIGHTS = ["strip", "shelf", "tv", "window"]
ENTITIES = [
    entity_id.format(light)
    for light in LIGHTS
    for entity_id in ("light.{}", "number.{}_speed", "number.{}_intensity", "select.{}_palette")
]
# Still effects that show every setting, so that equal settings mean equal pixels.
STILL = {
    "Slope": "palette(x) * (0.3 + 0.7 * intensity)",
    "Blend": "mix(color, color2, x * intensity)",
}


@pytest.fixture
async def scenes(home, hass, room):
    assert await async_setup_component(hass, "scene", {})
    dialog = await home.reconfigure(room.entry, "outputs")
    await dialog.submit(pixels=60, light={"dither": False})
    await dialog.submit()
    for name, formula in STILL.items():
        await home.save(room.entry, "formula", name=name, formula=formula)


async def settled(strip):
    return (await strip.next_frames(2))[-1].colors


async def snapshot(home, entities=ENTITIES):
    await home.call("scene.create", scene_id="kept", snapshot_entities=entities)
    await home.hass.async_block_till_done()


async def test_a_segment_that_is_off_in_the_scene_stays_off(home, room, scenes):
    await home.on("light.shelf", rgb_color=RED)
    await snapshot(home)
    await home.on("light.shelf", rgb_color=BLUE)
    await shows(room.strip, (12, BLUE), (48, DARK))
    with room.strip.record() as frames:
        await home.call("scene.turn_on", "scene.kept")
        await shows(room.strip, (12, RED), (48, DARK))
    assert all(len(frame.lit) == 12 for frame in frames)


async def test_generated_scenes_come_back_exactly_and_in_one_frame(home, room, scenes):
    generator = random.Random(16)
    palettes = home.attributes("select.shelf_palette")["options"][:5]

    async def shuffle():
        for _ in range(generator.randint(1, 5)):
            light = f"light.{generator.choice(['strip', *LIGHTS])}"
            fields = {
                "effect": generator.choice([*STILL, "off"]),
                "rgb_color": generator.choice([RED, GREEN, BLUE]),
                "second_color": generator.choice([RED, DARK]),
                "brightness": generator.choice([150, 255]),
                "palette": generator.choice(palettes),
                "speed": generator.choice([20, 50]),
                "intensity": generator.choice([50, 100]),
            }
            chosen = {name: value for name, value in fields.items() if generator.random() < 0.5}
            if generator.random() < 0.2:
                await home.off(light)
            else:
                await home.call("ws2815.set_look", light, **chosen)

    for round_ in range(12):
        await shuffle()
        kept = await settled(room.strip)
        states = [home.state(entity_id) for entity_id in ENTITIES]
        await snapshot(home)
        await shuffle()
        before = await settled(room.strip)
        with room.strip.record() as frames:
            await home.call("scene.turn_on", "scene.kept")
            await room.strip.until(lambda frame, kept=kept: frame.colors == kept, 5)
        assert all(frame.colors in (before, kept) for frame in frames), round_
        assert [home.state(entity_id) for entity_id in ENTITIES] == states, round_


async def test_an_effect_comes_back_as_one_line_or_as_several(home, room, scenes):
    separate = ["light.shelf", "light.tv", "light.window"]
    for kept_on, then_on in [("light.strip", separate), (separate, "light.strip")]:
        await home.call("ws2815.set_look", kept_on, effect="Slope", palette="Ocean")
        kept = await settled(room.strip)
        await snapshot(home)
        await home.on(then_on, effect="Slope")
        assert await settled(room.strip) != kept
        await home.call("scene.turn_on", "scene.kept")
        assert await settled(room.strip) == kept


async def test_a_later_step_of_the_same_script_is_not_taken_for_the_scene(home, room, scenes):
    await home.on("light.shelf", rgb_color=RED)
    await snapshot(home)
    for changed in (False, True):
        context = Context()
        await home.call("scene.turn_on", "scene.kept", context)
        await home.call("light.turn_on", "light.strip", context, rgb_color=GREEN)
        await shows(room.strip, (60, GREEN))
        assert changed or home.state("light.tv") == "on"


async def test_a_written_scene_applies_with_its_transition(home, room, scenes):
    entities = {
        "light.strip": {"state": "on", "rgb_color": RED},
        "light.tv": "off",
        "light.window": {"state": "on", "rgb_color": BLUE},
        "number.window_speed": "80",
    }
    with room.strip.record() as frames:
        await home.call("scene.apply", entities=entities, transition=0.5)
        await shows(room.strip, (12, RED), (24, DARK), (24, BLUE))
    assert len({frame.colors[-1] for frame in frames}) > 5
    assert home.state("number.window_speed") == "80"
