"""The settings of `kernel/qcs lab`, which puts this folder on JUPYTER_CONFIG_PATH."""

import re
from html import unescape
from pathlib import Path

import bleach
from bleach.css_sanitizer import ALLOWED_CSS_PROPERTIES, CSSSanitizer
from traitlets.config import Config

PROSE = {"p", "br", "hr", "h1", "h2", "h3", "h4", "h5", "h6", "del", "kbd", "sub", "sup", "img"}
BLOCKS = {"div", "pre", "span", "details", "summary", "dl", "dt", "dd"}
TABLES = {"table", "caption", "thead", "tbody", "tfoot", "tr", "th", "td"}
ATTRIBUTES = ["class", "id", "style", "title", "role", "alt", "width", "height", "start"]
ATTRIBUTES += ["colspan", "rowspan", "cellpadding"]
STYLES = {"margin", "padding", "border-left", "border-top", "opacity", "max-width", "min-width"}


def is_link_attribute(_tag: str, name: str, value: str) -> bool:
    """A link may not lead to a data URL, in any spelling, since that could be a page of scripts."""
    return name == "href" and not re.sub(r"[^a-z:/#.]", "", unescape(value).lower()).startswith(
        "data:"
    )


def sanitise(html: str | bytes) -> str:
    """Takes scripts out of an export, as JupyterLab's menu asks by default.

    The filter that nbconvert has for this prints even <p>, <h1> and <tbody> as text.
    """
    return str(
        bleach.clean(
            html.decode() if isinstance(html, bytes) else str(html),
            tags=bleach.ALLOWED_TAGS | PROSE | BLOCKS | TABLES,
            attributes={"a": is_link_attribute, "img": ["src"], "*": ATTRIBUTES},
            # An animation is an image in a data URL, where no script can run.
            protocols=bleach.ALLOWED_PROTOCOLS | {"data"},
            css_sanitizer=CSSSanitizer(ALLOWED_CSS_PROPERTIES | STYLES),
        )
    )


c: Config = get_config()  # type: ignore[name-defined]  # noqa: F821 (Jupyter defines it)
c.LabApp.default_url = "/lab/tree/start-here.ipynb"
c.MappingKernelManager.default_kernel_name = "qcs"
# IJava's own "Java" has none of our words, and a newcomer cannot tell the two apart.
c.KernelSpecManager.allowed_kernelspecs = {"qcs", "python3"}
c.HTMLExporter.filters = {"clean_html": sanitise}
c.LatexExporter.template_file = str(Path(__file__).with_name("export.tex.j2"))
