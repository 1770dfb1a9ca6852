"""What the package raises and warns of."""


class InputError(ValueError):
    """A bad mesh, option or file. The message names the cause and the cure."""


class SurfAdaptWarning(UserWarning):
    """The result is valid, but the input was repaired or a wish could not be met."""


class Aborted(Exception):
    """A callback asked to stop the job."""
