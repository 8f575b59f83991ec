title: Overdue helicopter
summary: >
  A crew flight misses its check-in. Enquiries fail, the phase rises from uncertainty to distress, and a
  search finds its rafts.
installation: Example Bravo
incident: EXA41 to $installation is overdue
people: 12
posts: {landing: $heliport}

steps:
  # The flight. It is kept in the exercise, and never appears on the company's own board.
  - {at: 0, role: watch, log: place.added, data: {place: $heliport, name: Exampleton heliport, kind: landing_site}}
  - {at: 0, role: watch, log: place.located, data: {place: $heliport, position: 57°30.0'N 001°50.0'W}}
  - {at: 0, role: watch, log: unit.described, data: {unit: Rescue 901, kind: national_helicopter, speed_knots: 145, capacity: 19}}
  - {at: 0, role: watch, log: call.updated, data: {installation: $installation, nature: Crew flight EXA41 is being followed}}
  - at: 0
    role: dispatcher
    log: flight.planned
    data:
      flight: $flight
      callsign: EXA41
      departure: Exampleton heliport
      destination: $installation
      departs_at: $minute1
      flight_minutes: 55
      endurance_minutes: 210
      persons: 12
      check_minutes: 10
      pilot: $name1
      aircraft_type: S92
      operator: Example Air
      base: Example Air operations, 01632 960200
      colour: Red and white
      frequency: 134.1
      speed_knots: 135
      altitude_feet: 3000
      dinghies: 2
      dinghy_capacity: 28
      dinghy_colour: Orange
  - {at: 0, role: dispatcher, log: list.uploaded}
  - {at: 0, role: dispatcher, log: flight.took_off, data: {flight: $flight, persons: 12, next_at: $minute23}}
  - {at: 0, role: watch, log: statement.waived, data: {reason: The media are not part of this exercise}}
  - {at: 0, to: dispatcher, say: "You follow EXA41, which has just taken off with 12 on board."}
  - {at: 20, to: dispatcher, say: "EXA41 checks in at 57°44.0'N 000°40.0'W. It is to call every 10 minutes from here."}
  - {at: 21, role: dispatcher, expect: Log the check-in, by: 23, log: flight.checked_in, data: {flight: $flight, position: 57°44.0'N 000°40.0'W}}

  # Silence
  - {at: 32, to: dispatcher, say: "Whoever you call about EXA41, the answer is the same: it does not reply, and nobody has news."}
  - at: 33
    role: dispatcher
    expect: Call the aircraft
    by: 38
    log: flight.enquiry_made
    data: {flight: $flight, party: aircraft, answer: no_answer}
    match: party
  - at: 35
    role: dispatcher
    expect: Ask at its destination
    by: 45
    log: flight.enquiry_made
    data: {flight: $flight, party: destination, answer: no_news}
    match: party
  - {at: 37, role: dispatcher, expect: Ask its base, by: 48, log: flight.enquiry_made, data: {flight: $flight, party: base, answer: no_news}, match: party}
  - {at: 40, role: dispatcher, expect: Tell the coordinator, by: 55, log: flight.notified, data: {flight: $flight, party: coordinator}, match: party}
  - {at: 42, to: [smc, watch], say: "Example Air reports crew flight EXA41 overdue, with 12 on board. The next number is EX-0733."}
  - {at: 44, role: smc, expect: Acknowledge the incident, by: 50, log: incident.acknowledged, data: {number: EX-0733}}
  - at: 50
    role: smc
    expect: Declare uncertainty (INCERFA)
    by: 62
    log: flight.phase_declared
    accept: phase.declared
    data: {flight: $flight, phase: uncertainty, reason: No contact}
    match: phase
  - {at: 52, to: watch, say: "Nothing is heard on 121.5 MHz, and air traffic lost EXA41 from radar at $time26."}
  - at: 55
    role: watch
    expect: Ask air traffic along the route
    by: 65
    log: flight.enquiry_made
    data: {flight: $flight, party: air_traffic, answer: no_news, note: Lost from radar}
    match: party
  - {at: 65, to: smc, say: "EXA41 is overdue at $installation, and every enquiry has failed. Rescue 901 is available."}
  - at: 68
    role: smc
    expect: Declare alert (ALERFA)
    by: 73
    log: flight.phase_declared
    accept: phase.declared
    data: {flight: $flight, phase: alert, reason: Enquiries have failed}
    match: phase
  - at: 70
    role: smc
    expect: Send Rescue 901 along the route
    by: 76
    log: unit.tasked
    accept: unit.requested
    name: order
    data: {unit: Rescue 901, task: Search the route of EXA41, through: aeronautical_centre, precaution: It may be down}
    match: unit

  # Distress
  - at: 82
    to: smc
    say: >
      A supply vessel saw a red flare at 57°49.0'N 000°19.0'W, where radar lost EXA41 at $time26. Wind from
      250° at 20 knots, current towards 170° at 0.5 knots.
  - at: 84
    role: smc
    expect: Declare distress (DETRESFA)
    by: 88
    log: flight.phase_declared
    accept: phase.declared
    data: {flight: $flight, phase: distress, reason: A red flare on its route}
    match: phase
  - {at: 85, role: watch, log: flight.trouble_reported, data: {flight: $flight, trouble: down, position: 57°49.0'N 000°19.0'W, estimated: true}}
  - {at: 86, to: watch, say: EXA41 is believed to have ditched. Ships nearby and the police do not know yet.}
  - at: 87
    role: watch
    expect: Broadcast a Mayday relay
    by: 95
    log: radio.read
    data: {script: relay, text: "EXERCISE. MAYDAY RELAY. A helicopter with 12 on board has ditched."}
    match: script
  - {at: 88, role: watch, expect: Tell the police, by: 100, log: party.notified, data: {party: police}, match: party}
  - at: 90
    role: smc
    expect: Work out a datum for the rafts
    by: 102
    log: search.planned
    data:
      search: $rafts
      object: LIFE-RAFT-DB-19
      position: 57°49.0'N 000°19.0'W
      position_error: 1
      start_at: $minute26
      datum_at: $minute110
      wind: {from: 250, knots: 20}
      current: {set: 170, knots: 0.5}
  - {at: 90, to: err, say: You are the duty manager of Example Air. EXA41 is believed to have ditched on its way out.}
  - {at: 92, role: err, log: company.described, data: {company: Example Air, kind: helicopter_operator, telephone: 01632 960200}}
  - {at: 94, role: err, expect: Report the onshore room as staffed, by: 105, log: company.mobilised, data: {company: Example Air}}
  - {at: 95, every: 28, until: 151, role: watch, log: unit.reported, data: {unit: Rescue 901, task: $order, state: on_scene, position: 57°49.0'N 000°17.0'W}}

  # The rescue
  - {at: 113, to: unit, say: "You are the crew of Rescue 901. You sight two rafts, tied together, at 57°48.6'N 000°16.5'W."}
  - {at: 115, role: unit, expect: Report the rafts, by: 120, log: object.found, data: {kind: raft, position: 57°48.6'N 000°16.5'W, description: Two rafts with people in them}}
  - {at: 138, to: unit, say: "You have winched up all 12, and turn for Exampleton heliport."}
  - at: 140
    role: unit
    expect: Report leaving with 12
    by: 145
    log: craft.departed
    accept: craft.picked_up
    data: {craft: Rescue 901, from: null, to: $heliport, count: 12}
  - {at: 142, role: watch, log: search.ended, data: {search: $rafts}}
  - {at: 163, to: landing, say: "Rescue 901 has landed. You count 12 off. The pilots are $names1-2."}
  - {at: 165, role: landing, expect: Count 12 off Rescue 901, by: 170, log: craft.arrived, data: {craft: Rescue 901, place: $heliport, count: 12}}
  - {at: 167, role: landing, expect: Name the pilots, by: 175, log: person.seen, each: 1-2, data: {person: $person, place: $heliport}}
  - {at: 170, role: accountability, log: person.seen, each: 3-12, data: {person: $person, place: $heliport}}
  - {at: 170, to: dispatcher, say: The captain says that they ditched after losing gearbox oil. Nobody is badly hurt. The aircraft has sunk.}
  - at: 175
    role: dispatcher
    expect: Record the accident
    by: 185
    log: flight.mishap_recorded
    data: {flight: $flight, kind: accident, happened_at: $minute26, description: Ditched after losing gearbox oil, substantial_damage: true}
  - {at: 178, role: watch, log: unit.released, data: {unit: Rescue 901}}
  - {at: 185, to: smc, say: All 12 are at the heliport.}
  - at: 190
    role: smc
    expect: Close the incident once everyone is accounted for
    by: 200
    log: incident.closed
    data: {outcome: all_accounted, reason: All 12 were rescued from their rafts}
