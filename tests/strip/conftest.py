"""What the tests of the pure strip functions share."""

from contextlib import contextmanager

import pytest

from custom_components.ws2815.strip.errors import InputError


@pytest.fixture
def refused():
    """Expect an InputError on a field, with a key and at least these placeholders."""

    @contextmanager
    def expect(field, key, **placeholders):
        with pytest.raises(InputError) as caught:
            yield caught
        assert (caught.value.field, caught.value.key) == (field, key)
        assert placeholders.items() <= caught.value.placeholders.items()

    return expect
