"""The manual has every option, and the messages name the options that the manual gives."""
import re
import sys

import pytest

from support.installation import SOURCE
from support.manual import sections, table_rows

sys.path.append(str(SOURCE / "Command"))
from arguments import parse_arguments  # noqa: E402
from option_names import OPTIONS, in_options  # noqa: E402

OPTION = r"(?<![\w-])--?[a-z][a-z-]*"
PAGE = sections("docs/command-line.md")


@pytest.mark.parametrize("command", ["refine", "remesh", "check"])
def test_manual_has_the_options_of_the_help(command, capsys, monkeypatch):
    monkeypatch.setenv("SURFADAPT_VERSION", "0")
    with pytest.raises(SystemExit):
        parse_arguments([command, "--help"])
    heads = re.findall(r"^  (-.*?)(?:  |$)", capsys.readouterr().out, re.M)
    offered = set(re.findall(OPTION, " ".join(heads))) - {"-h", "--help"}
    if command == "check":
        listed = " ".join(re.findall(r"`(-[^`]*)`", PAGE[command]))
    else:
        rows = table_rows(PAGE[command] + PAGE["refine and remesh"], "Option")
        listed = " ".join(row[0] for row in rows)
    assert set(re.findall(OPTION, listed)) == offered


def test_each_property_is_named_by_its_option():
    for title in ("refine", "remesh", "refine and remesh"):
        for options, properties, _ in table_rows(PAGE[title], "Option"):
            # A switch that turns a property off is no name for it, and the sizes of parts are
            # only one kind of MetricArray.
            if not properties.endswith(" off") and "--part-size" not in options:
                for name in re.findall(r"`(\w+)`", properties):
                    assert OPTIONS[name] in re.findall(OPTION, options)


@pytest.mark.parametrize("message, expected", [
    ("Lower MinimumAngle or MinimumEdgeLength.", "Lower --minimum-angle or --min-size."),
    ("Give a Geometry that covers it.", "Give a --geometry file that covers it."),
    ('The SelectionArray "Norm" is empty.', 'The --selection array "Norm" is empty.'),
    ("Cannot read Geometry.mesh, a/Norm or Tolerance/b", None),
    ("The array Normals has no NumberOfCutsHere.", None)])
def test_the_users_own_names_stay(message, expected):
    assert in_options(message) == (expected or message)
