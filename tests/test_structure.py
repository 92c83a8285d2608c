"""One name for one class, and no module that imports itself by way of others."""

import ast
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).parent.parent
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): ast.parse(
        path.read_text("utf-8")
    )
    for path in sorted((ROOT / "compliance").rglob("*.py"))
}


def imported_by(tree: ast.Module) -> Iterator[str]:
    """Every import counts, even one inside a function or under `TYPE_CHECKING`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "imports are absolute"
            for alias in node.names:
                yield name if (name := f"{node.module}.{alias.name}") in MODULES else node.module


def test_no_class_name_is_defined_twice():
    homes = defaultdict(list)
    for module, tree in MODULES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ClassDef):
                homes[node.name.lstrip("_")].append(module)
    repeated = {name: modules for name, modules in homes.items() if len(modules) > 1}
    assert repeated == {}


def test_no_module_is_in_an_import_circle():
    imports = {module: set(imported_by(tree)) & MODULES.keys() for module, tree in MODULES.items()}
    imports["compliance"] = set()  # It loads the public names only when they are first used.

    def reached_from(module: str) -> set[str]:
        reached, waiting = set(), [module]
        while waiting:
            new = imports[waiting.pop()] - reached
            reached |= new
            waiting += new
        return reached

    assert {module for module in MODULES if module in reached_from(module)} == set()
