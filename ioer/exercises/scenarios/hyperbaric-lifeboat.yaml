title: Hyperbaric lifeboat
summary: >
  A diving vessel is flooding, with nine divers in saturation. Their lifeboat must reach a reception facility
  within 54 hours, and the nearer one drops out on the way.
installation: Example Diver
incident: "$installation: flooding"
people: 60
names: {boat: HLB 1, near: Example Hyperbaric Centre, far: Mockwick Diving Base}
posts: {landing: $quay}

steps:
  - at: 0
    to: oim_liaison
    say: >
      You are on the bridge of $installation at 58°20.0'N 000°30.0'E, with 60 on board. Nine are divers in
      saturation. The engine room is flooding, and the master says this is distress. Wind N 20 knots, sea 2.5 m.
  - {at: 0, role: watch, log: place.added, data: {place: $quay, name: Exampleton harbour, kind: landing_site}}
  - {at: 0, role: watch, log: place.added, data: {place: $chamber, name: Mockwick Diving Base, kind: reception_centre}}
  - {at: 0, role: watch, log: unit.described, data: {unit: Example Guardian, kind: standby_vessel, speed_knots: 14, capacity: 150}}
  - {at: 0, role: watch, log: unit.described, data: {unit: Mock Tug, kind: other_vessel, speed_knots: 12}}
  - at: 1
    role: oim_liaison
    expect: Give the rescue centre the details of the first call
    by: 5
    log: call.updated
    data:
      installation: $installation
      nature: Engine room flooding, nine divers in saturation
      position: 58°20.0'N 000°30.0'E
      weather: Wind N 20 knots, sea 2.5 m
  - {at: 2, role: oim_liaison, expect: Declare distress, by: 5, log: phase.declared, data: {phase: distress}, match: phase}
  - {at: 2, role: oim_liaison, expect: Report 60 persons on board, by: 6, log: pob.reported, data: {count: 60, source: Master}, match: count}
  - at: 2
    to: [smc, watch]
    say: >
      The diving vessel $installation is flooding, with divers in saturation. The next number is EX-0844.
      Example Guardian and Mock Tug are near.
  - {at: 3, role: smc, expect: Acknowledge the incident, by: 6, log: incident.acknowledged, data: {number: EX-0844}}
  - {at: 4, role: watch, expect: Agree a callback, by: 10, log: callback.agreed, data: {minutes: 120}}
  - at: 6
    role: smc
    expect: Send Example Guardian
    by: 15
    log: unit.tasked
    accept: unit.requested
    name: guardian_order
    data: {unit: Example Guardian, task: Take the crew off, report_minutes: 240}
    match: unit
  - {at: 8, role: watch, expect: Tell the police, by: 20, log: party.notified, data: {party: police}, match: party}
  - {at: 10, role: oim_liaison, log: list.uploaded}
  - {at: 10, to: err, say: You are the duty manager of the diving contractor Sample Subsea. $installation is flooding.}
  - {at: 12, role: err, log: company.described, data: {company: Sample Subsea, kind: diving_contractor, telephone: 01632 960150}}
  - {at: 15, role: err, expect: Report the onshore room as staffed, by: 25, log: company.mobilised, data: {company: Sample Subsea}}
  - {at: 20, role: watch, log: statement.waived, data: {reason: The media are not part of this exercise}}

  # The launch
  - {at: 28, to: oim_liaison, say: "The hyperbaric lifeboat $boat is away, with 9 divers and 3 crew. It makes 5 knots."}
  - at: 30
    role: oim_liaison
    expect: Report the launch
    by: 35
    log: hyperbaric_lifeboat.launched
    data: {boat: $boat, divers: 9, crew: 3, position: 58°20.0'N 000°30.0'E, speed_knots: 5}
  - {at: 31, role: watch, log: craft.departed, data: {craft: $boat, from: null, to: $chamber, count: 12}}
  - at: 41
    to: err
    say: >
      Two facilities can take the divers: $near at 57°28.0'N 001°48.0'W, and $far at 58°26.0'N 003°05.0'W.
  - at: 45
    role: err
    expect: Nominate a reception facility
    by: 60
    log: hyperbaric_facility.nominated
    name: nominated
    data: {boat: $boat, name: $near, kind: facility, position: 57°28.0'N 001°48.0'W}
  - at: 46
    role: err
    expect: Nominate a second one
    by: 65
    log: hyperbaric_facility.nominated
    data: {boat: $boat, name: $far, kind: facility, position: 58°26.0'N 003°05.0'W}
  - {at: 48, to: smc, say: "$boat asks where to steer, and for an escort."}
  - {at: 52, role: smc, expect: Direct the lifeboat to a facility, by: 75, log: hyperbaric_lifeboat.directed, data: {boat: $boat, name: $near}}
  - at: 54
    role: smc
    expect: Send Mock Tug as its escort
    by: 75
    log: unit.tasked
    accept: unit.requested
    name: tug_order
    data: {unit: Mock Tug, task: Escort $boat, report_minutes: 240}
    match: unit

  # The rest of the crew
  - {at: 68, to: unit, say: You are the master of Example Guardian. You have taken off the other 48 and make for Exampleton harbour.}
  - {at: 70, role: unit, expect: Report leaving with 48, by: 78, log: craft.departed, data: {craft: Example Guardian, from: null, to: $quay, count: 48}, match: craft}
  - {at: 70, every: 230, until: 300, role: watch, log: unit.reported, data: {unit: Example Guardian, task: $guardian_order, state: under_way, position: 58°00.0'N 000°20.0'W}}
  - {at: 90, every: 230, until: 1470, role: watch, log: unit.reported, data: {unit: Mock Tug, task: $tug_order, state: on_scene, position: 58°10.0'N 000°40.0'W}}
  - {at: "7:28", to: landing, say: Example Guardian is alongside. You count 48 off.}
  - {at: "7:30", role: landing, expect: Count 48 off Example Guardian, by: "7:40", log: craft.arrived, data: {craft: Example Guardian, place: $quay, count: 48}}
  - {at: "7:45", role: accountability, log: person.seen, each: 13-60, data: {person: $person, place: $quay}}
  - {at: "7:50", role: watch, log: unit.released, data: {unit: Example Guardian}}

  # The passage
  - {at: "5:58", to: watch, say: "$boat is at 58°04.0'N 000°12.0'W, making 5 knots. The divers are well."}
  - at: "6:00"
    role: watch
    expect: Log the lifeboat's position
    by: "6:10"
    log: hyperbaric_lifeboat.reported
    data: {boat: $boat, position: 58°04.0'N 000°12.0'W, speed_knots: 5}
  - {at: "6:30", to: err, say: "The crane at $near has failed. It cannot lift the lifeboat for three days."}
  - {at: "6:35", role: err, expect: Withdraw the facility that has failed, by: "6:45", log: hyperbaric_facility.dropped, name: dropped, data: {boat: $boat, name: $near}}
  - {at: "6:40", to: smc, say: "The contractor says that $near cannot take the lifeboat after all."}
  - at: "6:45"
    role: smc
    expect: Direct the lifeboat to the other facility
    by: "7:00"
    log: hyperbaric_lifeboat.directed
    after: dropped
    data: {boat: $boat, name: $far}
  - {at: "8:00", to: smc, say: "The crew is ashore and the lifeboat is under escort. The vessel's owner asks you to end the distress."}
  - {at: "16:00", role: watch, log: hyperbaric_lifeboat.reported, data: {boat: $boat, position: 58°15.0'N 001°42.0'W, speed_knots: 5}}
  - {at: "25:28", to: watch, say: "$boat is mated to the chamber at $far. All 12 are well."}
  - at: "25:30"
    role: watch
    expect: Report the lifeboat's arrival
    by: "25:40"
    log: hyperbaric_lifeboat.arrived
    data: {boat: $boat, reached: facility, name: $far}
  - {at: "25:32", role: watch, log: craft.arrived, data: {craft: $boat, place: $chamber, count: 12}}
  - {at: "25:35", role: accountability, log: person.seen, each: 1-12, data: {person: $person, place: $chamber}}
  - {at: "25:35", role: watch, log: unit.released, data: {unit: Mock Tug}}
  - {at: "25:45", to: smc, say: The divers have begun decompression.}
  - at: "25:50"
    role: smc
    expect: Close the incident, now that the divers are safe
    by: "26:00"
    log: incident.closed
    data: {outcome: all_accounted, reason: The divers are at a reception facility and the crew is ashore}
