"""The manual names every property with its default, names none that is gone, and links work."""
import re
from xml.etree import ElementTree

import pytest

from support.installation import SOURCE
from support.manual import sections, table_rows

PLUGIN = SOURCE / "Plugin"
PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]
SURFACE_FILTERS = ["AnisotropicRemesh", "BezierRefinement", "CurvatureMetric", "HessianMetric",
                   "ProximityMetric", "MetricQuality", "SurfaceFeatures"]
SHARED_SECTIONS = ["The input", "The output", "Limits on a metric"]
# The other proxies have pages of their own, by a word in their names.
OWN_PAGES = {"CAD": "cad.md", "Parametric": "parametric.md", "BezierPatch": "parametric.md",
             "": "files.md"}
# ParaView makes this one itself, when it saves in parallel.
HELPERS = ["PieceJoiner"]
OTHER_PROXIES = sorted({path.name.partition(".")[0] for path in PLUGIN.glob("*.xml.in")}
                       - {*SURFACE_FILTERS, *HELPERS})


def with_fragments(path):
    def fragment(match):
        shared = PLUGIN / "Shared" / f"{match[1]}.xml"
        # The names in lower case are variables of Proxies.cmake.
        return with_fragments(shared) if match[1][0].isupper() else "?"
    return re.sub(r"@(\w+)@", fragment, path.read_text())


def properties(proxy):
    """The elements of the properties that a user sets."""
    root = ElementTree.fromstring(with_fragments(PLUGIN / f"{proxy}.xml.in"))
    return {element.get("name"): element for element in root.iterfind("ProxyGroup/*/*")
            if element.tag.endswith("Property") and element.get("name") != "Input"
            and element.get("information_only") != "1"
            and element.get("panel_visibility") != "never"}


def reference_of(proxy):
    text = sections("docs/reference.md")
    return "\n".join(text[title] for title in [proxy, *SHARED_SECTIONS])


def default_of(element):
    """As the reference writes it. None for an array, a text, or one that depends on the proxy."""
    value = element.get("default_values", "?")
    if element.find("BooleanDomain") is not None:
        return {"0": "off", "1": "on"}[value]
    for entry in element.iterfind(f"EnumerationDomain/Entry[@value='{value}']"):
        return f"`{entry.get('text')}`"
    return re.sub("000000$", " million", value) if re.fullmatch(r"[\d.]+", value) else None


@pytest.mark.parametrize("proxy", SURFACE_FILTERS)
def test_reference_has_every_property_and_choice(proxy):
    text = reference_of(proxy)
    for name, element in properties(proxy).items():
        for word in [name, *(entry.get("text") for entry in element.iter("Entry"))]:
            assert f"`{word}`" in text, word


@pytest.mark.parametrize("proxy", SURFACE_FILTERS)
def test_reference_has_the_defaults(proxy):
    elements = properties(proxy)
    for names, default, *_ in table_rows(reference_of(proxy), "Property"):
        for name in set(re.findall(r"`(\w+)`", names)) & set(elements):
            wanted = default_of(elements[name])
            assert not wanted or re.search(rf"(^|, ){re.escape(wanted)}($|[ ,:])", default), name


def test_reference_has_no_other_property():
    known = {proxy: set(properties(proxy)) for proxy in SURFACE_FILTERS}
    for title, text in sections("docs/reference.md").items():
        names = {name for row in table_rows(text, "Property")
                 for name in re.findall(r"`(\w+)`", row[0])}
        assert names <= known.get(title, set().union(*known.values())), title


@pytest.mark.parametrize("proxy", OTHER_PROXIES)
def test_own_page_has_every_property(proxy):
    page = next(page for word, page in OWN_PAGES.items() if word in proxy)
    text = (SOURCE / "docs" / page).read_text()
    assert proxy in text
    assert [name for name in properties(proxy) if f"`{name}`" not in text] == []


def anchors(path):
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-")
            for title in re.findall(r"^#+ (.*)", path.read_text(), re.M)}


def links(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        yield (page.parent / target).resolve() if target else page, anchor


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    assert [(target.name, anchor) for target, anchor in links(page)
            if not target.exists() or anchor and anchor not in anchors(target)] == []


def test_readme_leads_to_every_page_and_a_page_shows_every_picture():
    assert set(PAGES[1:]) <= {target for target, _ in links(PAGES[0])}
    shown = {target for page in PAGES for target, _ in links(page)}
    assert set((SOURCE / "docs/images").iterdir()) <= shown
