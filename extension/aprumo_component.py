"""The file that LibreOffice loads. It only registers the UNO services."""

from pathlib import Path

import unohelper

from aprumo_writer.office.application import Application
from aprumo_writer.office.commands import Commands, Startup
from aprumo_writer.office.proofreader import Proofreader
from aprumo_writer.panel.factory import PanelFactory

Application.root = Path(__file__).parent

g_ImplementationHelper = unohelper.ImplementationHelper()
for component in (Proofreader, Commands, Startup, PanelFactory):
    g_ImplementationHelper.addImplementation(component, component.NAME, (component.SERVICE,))
