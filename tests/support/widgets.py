import ipywidgets


def shown(widget):
    """All the HTML in a widget."""
    if isinstance(widget, ipywidgets.HTML | ipywidgets.HTMLMath):
        return widget.value
    return "".join(map(shown, getattr(widget, "children", ())))
