title: Ferry mass rescue
summary: >
  A ferry is abandoned after a fire on the car deck. The figures for persons on board differ, a child is on
  no list, and two people are still missing when the last boat is in.
installation: Sample Islander
incident: "$installation: fire on the car deck"
people: 180
list: passengers
posts: {landing: $quay, escort: $bus, reception: $school}

steps:
  # The Mayday
  - at: 0
    to: [smc, watch]
    say: >
      On channel 16: MAYDAY, this is the ferry $installation at 57°58.0'N 002°20.0'W. Fire on the car deck,
      out of control. 180 on board. We are preparing to abandon ship. The next number is EX-0518. Exampleton
      lifeboat and Rescue 901 are available.
  - {at: 0, role: watch, log: place.added, data: {place: $quay, name: Exampleton harbour, kind: landing_site}}
  - {at: 0, role: watch, log: place.added, data: {place: $school, name: Exampleton school, kind: reception_centre}}
  - {at: 0, role: watch, log: place.added, data: {place: $hospital, name: Exampleton General, kind: hospital}}
  - {at: 0, role: watch, log: place.added, data: {place: $bus, name: Bus 1, kind: vehicle}}
  - {at: 0, role: watch, log: place.located, data: {place: $quay, position: 57°41.0'N 002°01.0'W}}
  - {at: 0, role: watch, log: unit.described, data: {unit: Exampleton lifeboat, kind: lifeboat, speed_knots: 25, capacity: 100}}
  - {at: 0, role: watch, log: unit.described, data: {unit: Rescue 901, kind: national_helicopter, speed_knots: 145, capacity: 19}}
  - {at: 0, role: watch, log: craft.described, data: {craft: Bus 1, kind: bus}}
  - at: 1
    role: watch
    expect: Take down the call
    by: 4
    log: call.updated
    data:
      installation: $installation
      caller: The master
      nature: Fire on the car deck, out of control
      position: 57°58.0'N 002°20.0'W
      assistance: Craft to take everyone off
      weather: Wind NW 15 knots, sea 1.5 m
  - {at: 1, role: watch, expect: Record 180 on board, by: 5, log: pob.reported, data: {count: 180, source: Master}, match: count}
  - {at: 2, role: smc, expect: Acknowledge the incident, by: 4, log: incident.acknowledged, data: {number: EX-0518}}
  - {at: 2, role: smc, expect: Declare distress, by: 5, log: phase.declared, data: {phase: distress}, match: phase}
  - at: 3
    role: watch
    expect: Broadcast a Mayday relay
    by: 8
    log: radio.read
    data: {script: relay, text: "EXERCISE. MAYDAY RELAY. $installation is on fire and is being abandoned."}
    match: script
  - at: 4
    role: smc
    expect: Send the lifeboat
    by: 10
    log: unit.tasked
    accept: unit.requested
    name: boat_order
    data: {unit: Exampleton lifeboat, task: Take survivors to Exampleton harbour}
    match: unit
  - at: 4
    role: smc
    expect: Send the helicopter
    by: 10
    log: unit.tasked
    accept: unit.requested
    name: air_order
    data: {unit: Rescue 901, task: Lift the injured and search the water, through: aeronautical_centre}
    match: unit
  - {at: 6, role: smc, expect: Declare a major incident, by: 15, log: major_incident.declared, data: {reason: 180 people to rescue and receive}}
  - {at: 7, role: watch, expect: Tell the police, by: 15, log: party.notified, data: {party: police}, match: party}
  - {at: 7, role: watch, expect: Tell the health services, by: 15, log: party.notified, data: {party: health_services}, match: party}
  - {at: 8, role: watch, log: radio.answered, data: {ship: Sample Trader, position: 58°01.0'N 002°28.0'W, speed_knots: 13}}
  - {at: 8, to: smc, say: The cargo ship Sample Trader is 20 minutes away. Her master offers to coordinate on scene.}
  - {at: 12, role: smc, expect: Confirm an on-scene coordinator, by: 20, log: osc.confirmed, name: on_scene, data: {name: Sample Trader}}
  - {at: 13, role: watch, log: osc.announced, data: {appointment: $on_scene}}
  - {at: 15, role: err, log: company.described, data: {company: Sample Ferries, kind: shipowner, relatives_number: 01632 960132}}
  - {at: 15, role: err, log: company.mobilised, data: {company: Sample Ferries}}
  - {at: 18, role: err, log: list.uploaded}
  - at: 20
    role: smc
    expect: Issue a SITREP
    by: 30
    log: sitrep.issued
    data: {priority: distress, identity: $installation, situation: Fire on the car deck. Being abandoned., persons: 180 on board}
  - {at: 20, to: err, say: The purser says that a baby travelled without a ticket. That makes 181 on board. The press is calling.}
  - {at: 22, role: err, expect: Report 181 on board, by: 30, log: pob.reported, data: {count: 181, source: Purser}, match: count}
  - at: 25
    role: err
    expect: Draft the first statement to the media
    by: 40
    log: statement.drafted
    name: wording
    data: {statement: $statement, text: The coastguard is coordinating a rescue from $installation., parties: [shipowner]}
  - {at: 26, role: mico, log: statement.approved, name: agreed, data: {statement: $statement, version: $wording, party: shipowner}}
  - {at: 28, role: watch, log: statement.approved, name: approved, data: {statement: $statement, version: $wording, party: coastguard}}
  - {at: 29, role: watch, log: statement.released, after: [agreed, approved], data: {statement: $statement, version: $wording}}

  # Taking them off
  - {at: 30, every: 28, until: 170, role: watch, log: unit.reported, data: {unit: Rescue 901, task: $air_order, state: on_scene, position: 57°58.0'N 002°20.0'W}}
  - {at: 45, every: 55, until: 170, role: watch, log: unit.reported, data: {unit: Exampleton lifeboat, task: $boat_order, state: on_scene, position: 57°57.0'N 002°19.0'W}}
  - {at: 35, every: 28, until: 175, role: osc, log: osc.reported, data: {text: The ferry is burning and upright. Transfers go on.}}
  - {at: 38, to: osc, say: You coordinate on scene from Sample Trader. You have taken 80 off the ferry and turn for Exampleton harbour.}
  - {at: 40, role: osc, expect: Report Sample Trader leaving with 80, by: 46, log: craft.departed, data: {craft: Sample Trader, from: null, to: $quay, count: 80}, match: craft}
  - {at: 42, role: watch, log: craft.departed, data: {craft: Rescue 901, from: null, to: $hospital, count: 6}}
  - {at: 53, to: unit, say: You are the coxswain of Exampleton lifeboat. You leave the ferry with 93 for Exampleton harbour.}
  - {at: 55, role: unit, expect: Report leaving with 93, by: 60, log: craft.departed, data: {craft: Exampleton lifeboat, from: null, to: $quay, count: 93}, match: craft}
  - {at: 58, role: watch, log: craft.arrived, data: {craft: Rescue 901, place: $hospital, count: 6}}
  - {at: 62, to: accountability, say: "Exampleton General has admitted $names1-6."}
  - {at: 66, role: accountability, expect: Record the six in hospital, by: 80, log: person.seen, each: 1-6, data: {person: $person, place: $hospital}}

  # Ashore
  - {at: 98, to: landing, say: "Exampleton lifeboat is alongside. You count 93 off: 4 are yellow and the rest green."}
  - {at: 100, role: landing, expect: Count 93 off the lifeboat, by: 106, log: craft.arrived, data: {craft: Exampleton lifeboat, place: $quay, count: 93}, match: craft}
  - {at: 103, role: landing, expect: Record the triage, by: 112, log: triage.counted, data: {place: $quay, yellow: 4, green: 89}}
  - {at: 104, to: escort, say: "$names7-9 are the first on Bus 1. It leaves for Exampleton school with 45."}
  - {at: 106, role: escort, expect: Name the first three, by: 112, log: person.seen, each: 7-9, data: {person: $person, place: $bus}}
  - {at: 108, role: escort, expect: Report leaving with 45, by: 114, log: craft.departed, data: {craft: Bus 1, from: $quay, to: $school, count: 45}}
  - {at: 120, to: escort, say: "You are at the school, and all 45 get off."}
  - {at: 121, role: escort, expect: Count 45 off the bus, by: 126, log: craft.arrived, data: {craft: Bus 1, place: $school, count: 45}}
  - at: 122
    to: reception
    say: At your desk are $names7-11. With them is a baby, Pip Nameless, who is on no list.
  - {at: 125, role: reception, expect: Check in the first five, by: 132, log: person.seen, each: 7-11, data: {person: $person, place: $school}}
  - {at: 126, role: reception, expect: Register the baby, by: 135, log: person.registered, name: registered, data: {person: $baby, name: Pip Nameless, place: $school}}
  - {at: 128, to: landing, say: Sample Trader is alongside. You count 80 off.}
  - {at: 130, role: landing, expect: Count 80 off Sample Trader, by: 136, log: craft.arrived, data: {craft: Sample Trader, place: $quay, count: 80}, match: craft}
  - {at: 135, role: reception, log: person.seen, each: 12-98, data: {person: $person, place: $school}}
  - {at: 135, to: relatives, say: "Lou Example, on 07700 900456, asks after $name179."}
  - at: 138
    role: relatives
    expect: Take the caller's enquiry
    by: 145
    log: enquiry.taken
    data: {enquiry: $enquiry, name: $name179, person: $person179, caller: Lou Example, contact: 07700 900456}
  - {at: 140, to: accountability, say: The shipowner confirms that the baby makes 181 on board.}
  - {at: 142, role: accountability, log: pob.reported, data: {count: 181, source: Master}}
  - at: 145
    role: accountability
    expect: Settle persons on board at 181
    by: 155
    log: pob.settled
    data: {count: 181, listed: 180, reports: [], reason: A baby travelled without a ticket}
  - {at: 150, role: reception, log: person.seen, each: 99-178, data: {person: $person, place: $school}}

  # Everyone else leaves the quay
  - {at: 125, role: watch, log: craft.described, data: {craft: Bus 2, kind: bus}}
  - {at: 125, role: watch, log: craft.departed, data: {craft: Bus 2, from: $quay, to: $school, count: 48}}
  - {at: 135, role: watch, log: craft.arrived, data: {craft: Bus 2, place: $school, count: 48}}
  - {at: 138, role: watch, log: craft.described, data: {craft: Bus 3, kind: bus}}
  - {at: 138, role: watch, log: craft.departed, data: {craft: Bus 3, from: $quay, to: $school, count: 80}}
  - {at: 150, role: watch, log: craft.arrived, data: {craft: Bus 3, place: $school, count: 80}}

  # The last two
  - {at: 152, to: reception, say: "A survivor is sure that $names179-180 came ashore, but they are not in the room."}
  - {at: 154, role: reception, log: person.seen, each: 179-180, data: {person: $person, place: $quay, hearsay: true}}
  - {at: 155, to: smc, say: The police say that survivors have vouched for the last two. They ask whether you can close.}
  - {at: 163, to: osc, say: "Rescue 901 has winched two people from a raft astern of the ferry, and is flying them to Exampleton General."}
  - {at: 165, role: osc, expect: Report the two who were found, by: 172, log: craft.departed, accept: craft.picked_up, data: {craft: Rescue 901, from: null, to: $hospital, count: 2}}
  - {at: 180, role: watch, log: craft.arrived, data: {craft: Rescue 901, place: $hospital, count: 2}}
  - {at: 182, to: accountability, say: "Exampleton General has admitted $names179-180."}
  - {at: 185, role: accountability, expect: Record the last two, by: 192, log: person.seen, each: 179-180, from: 180, data: {person: $person, place: $hospital}}
  - {at: 190, to: police, say: "$name179 is in hospital, and the family is waiting to hear."}
  - {at: 193, role: police, expect: Release the news, by: 200, from: 185, log: news.released, data: {people: [{person: $person179, status: in_hospital, place: $hospital, seen_at: $minute198}]}}
  - {at: 195, role: watch, log: unit.released, data: {unit: Rescue 901}}
  - {at: 195, role: watch, log: unit.released, data: {unit: Exampleton lifeboat}}
  - {at: 200, to: smc, say: The master is ashore. A tug is standing by the ferry.}
  - at: 205
    role: smc
    expect: Close the incident once everyone is accounted for
    by: 215
    log: incident.closed
    data: {outcome: all_accounted, reason: All 181 are ashore}
