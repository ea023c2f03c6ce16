"""Optional content: which layers a viewer shows when the file is opened."""

from typing import Any

from pikepdf import Array, Dictionary

from sci_forms.writing.foreign.sheets import entry


class Layers:
    def __init__(self, root: Any) -> None:
        properties = entry(root, "/OCProperties")
        default = entry(properties, "/D")

        def listed(holder: Any, key: str) -> set[tuple[int, int]]:
            return {group.objgen for group in holder.get_list(key, []) if isinstance(group, Dictionary)}

        self._off = listed(default, "/OFF")
        if default.get("/BaseState") == "/OFF":
            self._off |= listed(properties, "/OCGs") - listed(default, "/ON")

    def shows(self, layer: Any) -> bool:
        """For a group, a membership dictionary or a visibility expression."""
        if isinstance(layer, Array):
            parts = [self.shows(part) for part in list(layer)[1:]]
            return all(parts) if layer[0] == "/And" else any(parts) == (layer[0] == "/Or")
        if not isinstance(layer, Dictionary):
            return True
        if layer.get("/Type") != "/OCMD":
            return layer.objgen not in self._off
        if "/VE" in layer:
            return self.shows(layer.VE)
        groups: Any = layer.get("/OCGs", Array())
        on = [self.shows(group) for group in groups.wrap_in_array() if group is not None]
        policies = {"/AllOn": all(on), "/AnyOff": not all(on), "/AllOff": not any(on)}
        return not on or policies.get(str(layer.get("/P")), any(on))
