def test_a_position_is_shown_back_or_questioned(smc):
    found = smc.ok("GET", "/position/", params={"text": "5712N00030W"})
    assert found == {"lat": 57.2, "lon": -0.5, "text": "57°12.000'N 000°30.000'W"}
    refused = smc.request("GET", "/position/", params={"text": "57.12N 1.45E"})
    assert (refused.status_code, refused.json()["reason"]) == (400, "ambiguous")
