{{#define "meta/this"}}package{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/path"}}{{defaultPath}}{{/define}}
{{#define "meta/skip"}}{{not (render "package:isLazy")}}{{/define}}
{{head}}

{{#with (render "docstring")}}
{{this}}

{{/with}}
import importlib as _importlib
from typing import TYPE_CHECKING

# This file runs before any sub-package, and what the package imports needs one of
# those. So its contents are loaded when they are first asked for.
if TYPE_CHECKING:
    from ._package import *
else:

    def __getattr__(name):
        subpackages = [{{#each folder.children separator=", "}}"{{ident}}"{{/each}}]
        if name in subpackages or name.startswith("_") and name != "__all__":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        contents = _importlib.import_module("._package", __name__)
        if name == "__all__":
            return [name for name in vars(contents) if not name.startswith("_")]
        return getattr(contents, name)
