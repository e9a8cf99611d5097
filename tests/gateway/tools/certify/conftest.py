import sys
from xml.etree import ElementTree

import pytest

from tests.support import ROOT, rule515


@pytest.fixture
def certify(tmp_path):
    """Returns the exit code, and for each case that was selected, why it failed or else ''.

    The client is a command, or the name of one in tests/faulty_client.py. Files go to `tmp_path`.
    """

    def run(client, *flags):
        if client.isidentifier():
            client = f"{sys.executable} {ROOT}/tests/faulty_client.py {client}"
        files = "--junit", "out.xml", "--html", "out.html"
        result = rule515("certify", "--client", client, *files, *flags, cwd=tmp_path)
        assert result.returncode in (0, 1), result.stderr
        cases = ElementTree.parse(tmp_path / "out.xml").iter("testcase")
        return result.returncode, {
            case.get("name"): case.findtext("failure", "")
            for case in cases
            if case.find("skipped") is None
        }

    return run
