"""The workflow that users copy to publish on GitHub Pages."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from sitegen.publish.pdf.advice import NO_PANGO
from tests.making import ONE_TURBINE, ROOT, SHORT_REPORT, typed, write_site

WORKFLOW = yaml.safe_load((ROOT / "docs/pages.yml").read_text("utf-8"))
BUILD, DEPLOY = WORKFLOW["jobs"]["build"], WORKFLOW["jobs"]["deploy"]
STEPS = {step.get("name") or step["uses"].partition("@")[0]: step for step in BUILD["steps"]}
needs_bash = pytest.mark.skipif(sys.platform == "win32" or not shutil.which("bash"), reason="runs a step in bash")


def run_step(name, repository):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = os.environ | WORKFLOW["env"] | {"PATH": path}
    command = ["bash", "-e", "-c", STEPS[name]["run"]]
    return subprocess.run(command, cwd=repository, env=environment, capture_output=True, encoding="utf-8")


def test_only_the_deployment_may_write():
    assert (WORKFLOW["permissions"], "permissions" in BUILD) == ({"contents": "read"}, False)
    assert (DEPLOY["needs"], DEPLOY["permissions"]) == ("build", {"pages": "write", "id-token": "write"})
    assert f"steps.{DEPLOY['steps'][0]['id']}.outputs.page_url" in DEPLOY["environment"]["url"]


def test_it_installs_the_libraries_that_the_advice_names():
    assert STEPS["Install Pango"]["run"].partition("--yes")[2] in NO_PANGO


@needs_bash
def test_it_uploads_what_it_builds(tmp_path):
    write_site(tmp_path / "sites/a", typed(more=ONE_TURBINE + SHORT_REPORT))
    assert run_step("Build", tmp_path).returncode == 0
    assert (tmp_path / STEPS["actions/upload-pages-artifact"]["with"]["path"] / "a/index.html").is_file()


@needs_bash
def test_a_repository_without_sitegen_is_told_what_to_set(tmp_path):
    result = run_step("Install sitegen", tmp_path)
    assert (result.returncode, "Set SITEGEN_SOURCE" in result.stdout) == (1, True)
