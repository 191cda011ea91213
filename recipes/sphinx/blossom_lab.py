"""The `blossom-lab` directive. Its argument names a file, or its content is the problem; its options are attributes."""

from html import escape
from pathlib import Path

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.util.docutils import SphinxDirective

ATTRIBUTES = """
    mode step detail blossoms initial theme label hide-duals panel playground loading kind objective perfect max-cardinality-first degree
    forbid source sink targets terminals boundary method seed time-limit format weight capacity header decimal
    ask student hosted name value disabled src
""".split()


class BlossomLab(SphinxDirective):
    has_content = True
    optional_arguments = 1
    option_spec = {name: directives.unchanged for name in ATTRIBUTES}

    def run(self):
        text = "\n".join(self.content)
        if self.arguments:
            relative, path = self.env.relfn2path(self.arguments[0])
            self.env.note_dependency(relative)
            try:
                text = Path(path).read_text(encoding="utf-8")
            except OSError as error:
                raise self.error(f"{self.arguments[0]} cannot be read: {error.strerror}")
        attributes = "".join(f' {name}="{escape(value)}"' for name, value in self.options.items())
        html = f"<blossom-lab{attributes}><pre>{escape(text)}</pre></blossom-lab>"
        return [nodes.raw("", html, format="html")]


def setup(app):
    app.add_directive("blossom-lab", BlossomLab)
    app.add_js_file("blossom-lab.standalone.js", defer="defer")
    return {"parallel_read_safe": True}
