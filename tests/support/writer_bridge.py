"""Carries requests to writer_macro.py. It runs in the system's Python, the one that has `uno`.

Only lines of JSON cross the bridge, so no window or document is ever touched, or let go of, on the
bridge's thread.
"""

import sys
import time

import uno
from com.sun.star.connection import NoConnectException

MACRO = "vnd.sun.star.script:writer_macro.py$serve?language=Python&location=user"


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.2)


def main():
    context = connect(sys.argv[1])
    factory = context.getValueByName(
        "/singletons/com.sun.star.script.provider.theMasterScriptProviderFactory"
    )
    macro = factory.createScriptProvider("").getScript(MACRO)
    for line in sys.stdin:
        print(macro.invoke((line,), (), ())[0], flush=True)


if __name__ == "__main__":
    main()
