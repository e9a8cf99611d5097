"""The FIX versions that we speak. MIAX itself takes only 4.2."""

from typing import Final

from rule515.gateway.fix.versions.fix42 import FIX42
from rule515.gateway.fix.versions.fix44 import FIX44
from rule515.gateway.fix.versions.fix50 import FIX50
from rule515.gateway.fix.versions.version import Version

__all__ = ["FIX42", "FIX44", "FIX50", "VERSIONS", "Version"]

VERSIONS: Final = {version.begin_string: version for version in (FIX42, FIX44, FIX50)}
