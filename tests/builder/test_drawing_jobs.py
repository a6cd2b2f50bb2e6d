"""Charts are drawn in jobs of their own, which the workers share."""

import pytest

import sitegen
from sitegen.builder import jobs, workers
from tests.making import snapshot


def test_a_lone_sites_charts_are_divided_among_the_workers(sites, out, monkeypatch):
    batches, submit = [], workers.Processes.submit

    def recorded(pool, job, *arguments):
        if job is jobs.draw:
            batches.append([picture.key for picture in arguments[0]])
        return submit(pool, job, *arguments)

    monkeypatch.setattr(workers.Processes, "submit", recorded)
    files = snapshot(sitegen.build(sites / "east", out, pdf=False, jobs=2).output)
    charts = [name for name in files if name.startswith("east/") and name.endswith(".svg")]
    keys = [key for batch in batches for key in batch]
    assert len(set(keys)) == len(keys) >= len(charts)
    assert max(map(len, batches)) < len(charts) / 2
    assert files == snapshot(sitegen.build(sites / "east", out.with_name("serial"), pdf=False, jobs=1).output)


def test_a_fault_in_a_drawing_job_fails_its_site_alone(sites, out, monkeypatch):
    draw = jobs.draw

    def faulty(pictures, theme):
        if any(picture.title == "Energy by month" for picture in pictures):  # only the west has months
            raise ValueError("no ink")
        return draw(pictures, theme)

    with monkeypatch.context() as patch:
        patch.setattr(jobs, "draw", faulty)
        with pytest.raises(sitegen.BuildError, match="no ink") as raised:
            sitegen.build(sites, out, pdf=False, jobs=1)
    report = raised.value.report
    assert (report.built, list(report.failures), (out / "west").exists()) == (["east"], ["west"], False)
    assert "No current results for west" in (out / "index.html").read_text("utf-8")
    assert sitegen.build(sites, out, pdf=False, jobs=1).built == ["west"]
    assert snapshot(out) == snapshot(sitegen.build(sites, out.with_name("fresh"), pdf=False, jobs=1).output)
