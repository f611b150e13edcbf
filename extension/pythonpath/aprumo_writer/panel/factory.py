"""The service from which the sidebar gets the panel, and the command that opens it."""

from __future__ import annotations

from typing import Any, Sequence

import unohelper
from com.sun.star.lang import XComponent
from com.sun.star.ui import LayoutSize, XSidebarPanel, XToolPanel, XUIElement, XUIElementFactory
from com.sun.star.ui.UIElementType import TOOLPANEL

from aprumo_writer.errors import contained
from aprumo_writer.office.application import Application
from aprumo_writer.office.bridge import IDENTIFIER, Component, create, dispatch, shows_text
from aprumo_writer.panel.controller import Panel
from aprumo_writer.panel.view import LEAST_HEIGHT, LEAST_WIDTH

_DECK = "AprumoDeck"  # as in Sidebar.xcu


def show_panel(application: Application, frame: Any) -> None:
    """Open the panel if it is not open, and start the review at the cursor."""
    view = frame.getController()
    if not shows_text(view):
        return
    sidebar = view.getSidebar()
    decks = sidebar.getDecks() if sidebar.isVisible() else None
    panel = _panel_of(application, view)
    # The command would close the deck if it were open.
    if not (panel and decks and decks.getByName(_DECK).isActive()):
        dispatch(application.context, frame, f".uno:SidebarDeck.{_DECK}")
    application.review_wanted = view
    application.main.post(lambda: _begin(application, view))


def _panel_of(application: Application, view: Any) -> Panel | None:
    return next((panel for panel in application.panels if panel.view == view), None)


def _begin(application: Application, view: Any) -> None:
    """Called after the command and after the panel is made, whose order is the sidebar's affair."""
    panel = _panel_of(application, view)
    if panel and view == application.review_wanted:
        application.review_wanted = None
        panel.begin()


class PanelFactory(Component, XUIElementFactory):
    NAME = f"{IDENTIFIER}.PanelFactory"
    SERVICE = "com.sun.star.ui.UIElementFactory"

    def createUIElement(self, url: str, arguments: Sequence[Any]) -> Any:
        with contained():
            given = {each.Name: each.Value for each in arguments}
            application = Application.of(self.context)
            if shows_text(given["Frame"].getController()):
                return _Element(application, url, given["Frame"], given["ParentWindow"])
        return None


class _Element(unohelper.Base, XUIElement, XToolPanel, XSidebarPanel, XComponent):
    def __init__(self, application: Application, url: str, frame: Any, parent: Any) -> None:
        provider = create(application.context, "awt.ContainerWindowProvider")
        blank = (application.root / "config" / "panel.xdl").as_uri()
        self.Frame, self.ResourceURL, self.Type = frame, url, TOOLPANEL
        self.Window = provider.createContainerWindow(blank, "", parent, None)
        self._panel = Panel(application, frame, self.Window)
        self.Window.setVisible(True)
        application.main.post(lambda: _begin(application, self._panel.view))

    def getRealInterface(self) -> Any:
        return self

    def createAccessible(self, _parent: Any) -> Any:
        """The window's own will do."""

    def getHeightForWidth(self, _width: int) -> Any:
        least = self._panel.controls.pixels(LEAST_WIDTH, LEAST_HEIGHT).Height
        return LayoutSize(least, -1, least)  # with no maximum, it gets all the room there is

    def getMinimalWidth(self) -> int:
        return int(self._panel.controls.pixels(LEAST_WIDTH, LEAST_HEIGHT).Width)

    def dispose(self) -> None:
        with contained():
            self._panel.close()
            self.Window.dispose()

    def addEventListener(self, _listener: Any) -> None:
        """The sidebar, which alone disposes of it, needs no telling."""

    removeEventListener = addEventListener
