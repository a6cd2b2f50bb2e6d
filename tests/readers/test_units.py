"""Units of speed, as people spell them and as providers leave them out."""

import pytest

from tests.readers.helpers import KMH, KNOT, MPH, close, codes, hourly, read_text, refusal, values


@pytest.mark.parametrize(
    ("name", "factor"),
    [
        ("Wind speed (nautical miles per hour)", KNOT),
        ("Velocidade (nós)", KNOT),
        ("سرعة الرياح بالعقدة", KNOT),
        ("Wind speed (m.p.h.)", MPH),
        ("سرعة الرياح (ميل في الساعة)", MPH),
        ("wind speed k.p.h.", KMH),
        ("windspeedKmph", KMH),
        ("Wind speed (kilometres/hr)", KMH),
        ("سرعة الرياح (كيلومتر/ساعة)", KMH),
        ("معدل السرعة (متر/ثانية)", 1),
        ("Windsnelheid (m/s)", 1),
    ],
)
def test_a_unit_spelt_out(tmp_path, name, factor):
    reading = read_text(tmp_path, hourly(name, 4, 5), height=10)
    assert (values(reading), codes(reading)) == (close([4 * factor, 5 * factor]), set())


@pytest.mark.parametrize(
    "header", ["speed (km),x", "speed (miles),x", "AWND,PRCP", "WDSP,MXSPD", "windspeed,sealevelpressure"]
)
def test_a_speed_that_is_often_not_in_metres_a_second_needs_its_unit(tmp_path, header):
    text = hourly(header, "4,", "5,")
    assert refusal(tmp_path, text, height=10).key == "data.unit"
    assert values(read_text(tmp_path, text, height=10, unit="kn")) == close([4 * KNOT, 5 * KNOT])
