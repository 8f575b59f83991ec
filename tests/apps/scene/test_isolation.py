def test_a_closed_sea_area_is_on_every_map_until_it_is_reopened(smc):
    crew = smc.guest("unit")
    assert crew.refused("sea_area.closed", centre="58N 1E", radius_miles=2)["reason"] == "forbidden"
    assert (
        smc.refused("sea_area.closed", centre="by the rig", radius_miles=2)["reason"] == "unreadable_centre"
    )
    smc.send("sea_area.closed", centre="58N 1E", radius_miles=2.5)
    mark = crew.records("mark")["sea_area"]
    assert (mark["shape"], mark["points"], mark["radius"]) == ("circle", [[58, 1]], 2.5)
    smc.send("sea_area.reopened")
    assert not {("mark", "sea_area"), ("sea_area", "sea_area")} & crew.state().keys()
