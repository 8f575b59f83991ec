title: Platform fire
summary: >
  A fire on a production platform, and a partial evacuation by helicopter. One head count does not agree,
  a raft has fallen into the sea, and a casualty waits for a medevac.
installation: Example Alpha
incident: "$installation: fire in the gas compression module"
people: 48
posts: {landing: $quay, escort: $bus, reception: $hall}

steps:
  # The first call
  - at: 0
    to: oim_liaison
    say: >
      Fire in the gas compression module. The platform is shut down, with deluge on and the general alarm
      sounding. You are at 58°00.0'N 001°00.0'E with 48 on board. Wind SW 25 knots, sea 3 m. The manager
      says this is distress, and wants helicopters.
  - {at: 0, role: watch, log: place.added, data: {place: $quay, name: Exampleton heliport, kind: landing_site}}
  - {at: 0, role: watch, log: place.added, data: {place: $hall, name: Exampleton sports hall, kind: reception_centre}}
  - {at: 0, role: watch, log: place.added, data: {place: $hospital, name: Exampleton General, kind: hospital}}
  - {at: 0, role: watch, log: place.added, data: {place: $bus, name: Bus 1, kind: vehicle}}
  - {at: 0, role: watch, log: place.located, data: {place: $quay, position: 57°30.0'N 001°50.0'W}}
  - {at: 0, role: watch, log: place.located, data: {place: $hall, position: 57°31.2'N 001°49.0'W}}
  - {at: 0, role: watch, log: place.located, data: {place: $hospital, position: 57°24.0'N 002°04.0'W}}
  - at: 1
    role: oim_liaison
    expect: Give the rescue centre the details of the first call
    by: 4
    log: call.updated
    data:
      installation: $installation
      nature: Fire in the gas compression module
      position: 58°00.0'N 001°00.0'E
      actions: Shut down, deluge on, general alarm
      assistance: Helicopters to evacuate
      weather: Wind SW 25 knots, sea 3 m, visibility good
  - {at: 2, role: oim_liaison, expect: Declare distress, by: 5, log: phase.declared, data: {phase: distress}, match: phase}
  - at: 2
    role: oim_liaison
    expect: Report 48 persons on board
    by: 5
    log: pob.reported
    data: {count: 48, source: Installation}
    match: count
  - at: 2
    to: [smc, watch]
    say: >
      $installation is calling: a fire, and they want helicopters. The next number is EX-0421. Rescue 901,
      Rescue 902 and the standby vessel Example Guardian are available.
  - {at: 2, role: watch, log: unit.described, data: {unit: Rescue 901, kind: national_helicopter, speed_knots: 145, capacity: 19}}
  - {at: 2, role: watch, log: unit.described, data: {unit: Rescue 902, kind: national_helicopter, speed_knots: 145, capacity: 19}}
  - {at: 2, role: watch, log: unit.described, data: {unit: Example Guardian, kind: standby_vessel, speed_knots: 14}}
  - {at: 3, role: smc, expect: Acknowledge the incident, by: 5, log: incident.acknowledged, data: {number: EX-0421}}
  - {at: 3, role: watch, expect: Agree a callback, by: 8, log: callback.agreed, data: {minutes: 30}}
  - at: 4
    role: watch
    expect: Broadcast a Mayday relay
    by: 10
    log: radio.read
    data:
      script: relay
      text: |-
        EXERCISE, EXERCISE, EXERCISE
        MAYDAY RELAY, MAYDAY RELAY, MAYDAY RELAY
        $installation IS ON FIRE
    match: script

  # Sending help
  - at: 6
    role: smc
    expect: Send Rescue 901
    by: 12
    log: unit.tasked
    accept: unit.requested
    name: first_order
    data: {unit: Rescue 901, task: Evacuate $installation to Exampleton heliport, through: aeronautical_centre}
    match: unit
  - at: 6
    role: smc
    expect: Send Rescue 902
    by: 12
    log: unit.tasked
    accept: unit.requested
    name: second_order
    data: {unit: Rescue 902, task: Evacuate $installation to Exampleton heliport, through: aeronautical_centre}
    match: unit
  - {at: 6, role: watch, log: unit.tasked, name: guardian_order, data: {unit: Example Guardian, task: Stand by upwind}}
  - at: 7
    role: watch
    expect: Tell the police
    by: 15
    log: party.notified
    data: {party: police, name: Example Police, passed: Fire on $installation. Evacuating by helicopter to Exampleton.}
    match: party
  - {at: 7, role: watch, log: party.notified, data: {party: air_traffic, passed: Helicopters are evacuating $installation.}}
  - {at: 7, to: oim_liaison, say: "The muster is complete: all 48 are there, and one has hurt a leg."}
  - {at: 9, role: oim_liaison, expect: Report the muster, by: 14, log: muster.reported, data: {mustered: 48, missing: 0, injured: 1}}
  - {at: 9, role: watch, log: helideck.reported, data: {state: usable, remark: Smoke is blowing clear}}
  - {at: 9, to: smc, say: "Example Bravo can coordinate on scene, and Rescue 901 the aircraft. Other centres want a SITREP."}
  - {at: 9, to: err, say: "You are the duty manager of Example Energy. $installation is on fire, and your team has arrived."}
  - at: 13
    role: err
    log: company.described
    data:
      company: Example Energy
      kind: duty_holder
      telephone: 01632 960140
      media_number: 01632 960141
      relatives_number: 01632 960142
  - {at: 13, role: err, expect: Report the onshore room as staffed, by: 20, log: company.mobilised, data: {company: Example Energy}}
  - at: 13
    role: smc
    expect: Confirm an on-scene coordinator
    by: 25
    log: osc.confirmed
    name: on_scene
    data: {name: Example Bravo}
  - {at: 13, role: watch, log: aco.appointed, name: in_the_air, data: {name: Rescue 901}}
  - {at: 13, role: watch, log: osc.announced, data: {appointment: $on_scene}}
  - {at: 13, role: watch, log: aco.announced, data: {appointment: $in_the_air}}
  - at: 13
    role: smc
    expect: Issue a SITREP
    by: 30
    log: sitrep.issued
    data:
      priority: distress
      from: Example Rescue Centre
      to: Aeronautical rescue centre, Example Energy, police
      identity: $installation
      position: 58°00.000'N 001°00.000'E
      situation: Distress phase. Fire in the gas compression module.
      persons: 48 people on board. All mustered, 1 injured.
      assistance: Helicopters to evacuate
      centre: Example Rescue Centre
  - {at: 13, to: unit, say: "You are the crew of Rescue 901, on your way to $installation."}
  - {at: 17, role: unit, expect: Say which unit you are, by: 25, log: unit.crewed, data: {unit: Rescue 901}}
  - {at: 17, role: watch, log: place.added, data: {place: $delta, name: Example Delta, kind: receptor}}
  - {at: 17, role: watch, log: place.located, data: {place: $delta, position: 58°16.0'N 000°41.0'E}}
  - at: 17
    role: watch
    log: airspace.restricted
    data: {centre: 58°00.0'N 001°00.0'E, radius_miles: 30, ceiling_feet: 3000, established: true}
  - {at: 17, role: aco, log: airspace.frequency_set, data: {fallback: 122.800}}
  - at: 23
    role: watch
    log: conference.held
    data:
      conference: $conference
      roles: [oim_liaison, err, mico, police]
      decisions: [Everyone but the fire team comes off, The company staffs the reception centre]
  - {at: 23, to: oim_liaison, say: "The manager will send 43 ashore. The fire team of four stays, with the patient."}
  - at: 25
    role: oim_liaison
    expect: Report the intention to evacuate in part
    by: 32
    log: intentions.reported
    data: {intention: partial_evacuation, staying: 5}
  - {at: 17, role: oim_liaison, log: list.uploaded}
  - {at: 25, role: accountability, log: place.amended, data: {place: $hall, capacity: 120, manager: Robin Example}}

  # The company
  - at: 23
    role: err
    log: receptor.reported
    data:
      place: $bravo
      name: Example Bravo
      available: true
      can_take: 30
      own_people: 112
      lifeboat_capacity: 150
      position: 58°09.0'N 001°22.0'E
      fuel: Jet A-1
  - {at: 23, to: err, say: "A newspaper has heard of the fire, and wants a statement."}
  - at: 25
    role: err
    expect: Draft the first statement to the media
    by: 40
    log: statement.drafted
    name: wording
    data:
      statement: $statement
      text: The coastguard is coordinating an evacuation by helicopter after a fire on $installation.
      parties: [duty_holder]
      figures: {on_board: 48}
  - {at: 25, role: mico, log: statement.approved, name: agreed, data: {statement: $statement, version: $wording, party: duty_holder}}
  - {at: 25, to: smc, say: The company is drafting a statement. It needs your approval before it goes out.}
  - at: 29
    role: smc
    expect: Approve the statement
    by: 50
    log: statement.approved
    name: approved
    data: {statement: $statement, version: $wording, party: coastguard}
  - {at: 29, role: watch, log: statement.released, after: [agreed, approved], data: {statement: $statement, version: $wording}}
  - {at: 50, role: mico, log: mico.arrived, data: {company: Example Energy, name: Sam Example}}
  - {at: 91, role: err, log: receptor.claimed, data: {place: $charlie, name: Example Charlie, side: company}}
  - {at: 93, role: watch, log: question.asked, name: question, data: {text: "How long can the fire team stay?", to: company, minutes: 1440}}
  - {at: 96, to: err, say: The manager says that the fire team can stay for two days.}
  - {at: 100, role: err, expect: Answer the coastguard's question, by: 110, log: question.answered, data: {question: $question, text: Two days}}

  # The patient
  - at: 13
    to: medic
    say: >
      $name48, 44, fell on the stairs on the way to muster: a closed fracture of the right lower leg, and
      cannot put on a suit. Pulse 112, 22 breaths, 138/86, 97% on air, 36.8 °C, alert.
  - at: 17
    role: medic
    expect: Open a case for the patient
    by: 25
    log: medevac.reported
    data:
      medevac: $case
      person: $person48
      patient: {name: $name48, age: "44"}
      installation: $installation
      helideck: Available
      mechanism: Fell on the stairs on the way to muster
      diagnosis: Closed fracture of the right lower leg
      can_don_suit: false
  - at: 17
    role: medic
    expect: Record the observations
    by: 30
    log: medevac.observed
    data: {medevac: $case, pulse: 112, breaths: 22, systolic: 138, diastolic: 86, spo2: 97, on_oxygen: no, temperature: 36.8, consciousness: alert}
  - {at: 25, role: medic, log: medevac.treated, data: {medevac: $case, text: Leg splinted. Pain relief given.}}
  - at: 50
    role: medic
    log: medevac.observed
    data: {medevac: $case, pulse: 94, breaths: 18, systolic: 128, diastolic: 80, spo2: 97, on_oxygen: no, temperature: 36.8, consciousness: alert}
  - {at: 50, to: doctor, say: "The medic on $installation has a stable patient with a broken leg, who needs a hospital today."}
  - {at: 55, role: doctor, log: medevac.called, data: {medevac: $case, call: rescue_centre}}
  - at: 55
    role: doctor
    expect: Request a medevac, with its timescale
    by: 65
    log: medevac.requested
    name: requested
    data: {medevac: $case, timescale: 12h, facility: Accident and emergency, phone: 01632 960123}
  - {at: 55, role: medic, log: medevac.called, after: requested, data: {medevac: $case, call: rescue_centre}}
  - {at: 100, to: smc, say: Rescue 902 has refuelled and can fetch the patient for Exampleton General.}
  - at: 105
    role: smc
    expect: Task a helicopter for the medevac
    by: 115
    log: medevac.tasked
    name: medevac_order
    after: requested
    data: {medevac: $case, craft: Rescue 902, kind: aircraft}
  - {at: 105, role: watch, log: medevac.routed, after: medevac_order, data: {medevac: $case, hospital: $hospital}}
  - {at: 108, role: doctor, log: medevac.called, after: medevac_order, data: {medevac: $case, call: briefing}}
  - {at: 130, role: watch, log: medevac.boarded, data: {medevac: $case, craft: Rescue 902}}
  - {at: 156, role: watch, log: medevac.delivered, data: {medevac: $case, hospital: $hospital}}

  # The evacuation
  - {at: 29, to: unit, say: "You lift off from $installation with 16, for Exampleton heliport."}
  - at: 33
    role: unit
    expect: Report leaving with 16
    by: 38
    log: craft.departed
    data: {craft: Rescue 901, from: null, to: $quay, count: 16}
    match: craft
  - {at: 45, role: osc, log: craft.departed, name: second_lift, data: {craft: Rescue 902, from: null, to: $quay, count: 15}}
  - {at: 55, to: landing, say: Rescue 901 has landed. You count 16 off.}
  - {at: 59, role: landing, expect: Count 16 off Rescue 901, by: 64, log: craft.arrived, data: {craft: Rescue 901, place: $quay, count: 16}, match: craft}
  - {at: 65, role: reception, log: step.added, data: {place: $hall, step: Police interview}}
  - {at: 65, to: reception, say: "The first survivors are at your desk. They give their names as $names1-4."}
  - {at: 69, role: reception, expect: Check in the first four, by: 75, log: person.seen, each: 1-4, data: {person: $person, place: $hall}}
  - {at: 69, to: landing, say: Rescue 902 has landed. You count 14 off.}
  - at: 73
    role: landing
    expect: Count 14 off Rescue 902
    by: 78
    log: craft.arrived
    name: short_count
    data: {craft: Rescue 902, place: $quay, count: 14}
    match: craft
  - {at: 73, role: reception, log: person.seen, each: 5-10, data: {person: $person, place: $hall}}
  - {at: 73, to: accountability, say: Exampleton General telephones. They have admitted $name16.}
  - {at: 77, role: accountability, expect: Record who is in hospital, by: 85, log: person.seen, data: {person: $person16, place: $hospital}, match: person}
  - {at: 77, role: landing, log: person.seen, each: 17-22, data: {person: $person, place: $quay}}
  - {at: 83, role: reception, log: person.seen, each: 11-15, data: {person: $person, place: $hall}}
  - {at: 83, role: reception, log: need.noted, data: {person: $person3, need: documents, note: Passport}}
  - {at: 83, to: relatives, say: "Robin Example, on 07700 900123, asks after $name1."}
  - at: 88
    role: relatives
    expect: Take the caller's enquiry
    by: 92
    log: enquiry.taken
    data: {enquiry: $enquiry, name: $name1, person: $person1, caller: Robin Example, contact: 07700 900123}
  - {at: 88, role: reception, log: person.seen, data: {person: $person25, place: $quay, hearsay: true}}
  - {at: 88, to: unit, say: "You lift off from $installation again, with 12."}
  - {at: 88, to: police, say: A family is waiting for news of $name1.}
  - at: 91
    role: unit
    expect: Report leaving with 12
    by: 96
    log: craft.departed
    data: {craft: Rescue 901, from: null, to: $quay, count: 12}
    match: craft
  - {at: 91, role: oim_liaison, log: note.added, data: {text: Fire contained. Five stay on board.}}
  - at: 93
    role: police
    expect: Release the news that $name1 is safe
    by: 105
    log: news.released
    name: news
    data: {people: [{person: $person1, status: ashore, place: $hall, seen_at: $minute93}]}
  - {at: 93, role: landing, log: craft.described, data: {craft: Bus 1, kind: bus}}
  - {at: 93, role: landing, log: person.seen, each: 17-19, data: {person: $person, place: $bus}}
  - {at: 95, to: escort, say: "$names20-22 are boarding Bus 1. Then it leaves for the sports hall."}
  - {at: 95, to: reception, say: "Two have come by taxi: $names23-24."}
  - {at: 95, to: relatives, say: The police are releasing news. Call back whoever is waiting for it.}
  - {at: 97, role: escort, expect: Name those who board, by: 102, log: person.seen, each: 20-22, data: {person: $person, place: $bus}}
  - {at: 97, role: reception, expect: Check in the two from the taxi, by: 102, log: person.seen, each: 23-24, data: {person: $person, place: $hall}}
  - at: 97
    role: relatives
    expect: Call the family back
    by: 115
    log: kin.told
    after: news
    data: {person: $person1, enquiry: $enquiry, kin: Robin Example, said: Safe ashore, status: ashore, place: $hall}
  - {at: 100, role: escort, expect: Report leaving with 6, by: 105, log: craft.departed, data: {craft: Bus 1, from: $quay, to: $hall, count: 6}}
  - {at: 100, to: accountability, say: One of Rescue 902's passengers went straight into the terminal. It did carry 15.}
  - at: 105
    role: accountability
    expect: Settle the count of Rescue 902
    by: 120
    log: discrepancy.settled
    after: short_count
    data: {discrepancy: "trip:$second_lift:14-15-2", count: 15, reason: One went straight into the terminal}
  - {at: 110, to: escort, say: "You are at the sports hall, and all 6 get off."}
  - {at: 112, role: escort, expect: Count 6 off the bus, by: 117, log: craft.arrived, data: {craft: Bus 1, place: $hall, count: 6}}
  - {at: 115, to: landing, say: Rescue 901 has landed again. You count 12 off.}
  - {at: 117, role: landing, expect: Count 12 off Rescue 901, by: 122, log: craft.arrived, data: {craft: Rescue 901, place: $quay, count: 12}, match: craft}
  - {at: 120, role: reception, log: person.seen, each: "17-22, 25-31", data: {person: $person, place: $hall}}
  - {at: 135, role: reception, log: person.seen, each: 32-43, data: {person: $person, place: $hall}}

  # Everyone else leaves the heliport
  - {at: 60, role: watch, log: craft.described, data: {craft: Minibus, kind: bus}}
  - {at: 60, role: watch, log: craft.departed, data: {craft: Minibus, from: $quay, to: $hall, count: 15}}
  - {at: 60, role: watch, log: hospital_transport.left, data: {transport: $ambulance, place: $quay, hospital: $hospital, count: 1}}
  - {at: 65, role: watch, log: craft.arrived, data: {craft: Minibus, place: $hall, count: 15}}
  - {at: 88, role: watch, log: craft.described, data: {craft: Taxi, kind: bus}}
  - {at: 88, role: watch, log: craft.departed, data: {craft: Taxi, from: $quay, to: $hall, count: 2}}
  - {at: 95, role: watch, log: craft.arrived, data: {craft: Taxi, place: $hall, count: 2}}
  - {at: 95, role: watch, log: hospital_transport.named, data: {transport: $ambulance, person: $person16}}
  - {at: 112, role: watch, log: craft.departed, data: {craft: Minibus, from: $quay, to: $hall, count: 7}}
  - {at: 117, role: watch, log: craft.arrived, data: {craft: Minibus, place: $hall, count: 7}}
  - {at: 125, role: watch, log: craft.departed, data: {craft: Minibus, from: $quay, to: $hall, count: 12}}
  - {at: 135, role: watch, log: craft.arrived, data: {craft: Minibus, place: $hall, count: 12}}

  # On scene, and the raft
  - at: 33
    every: 28
    until: 61
    role: watch
    log: unit.reported
    data: {unit: Rescue 901, task: $first_order, state: on_scene, position: 58°00.0'N 001°00.0'E}
  - at: 33
    every: 28
    until: 61
    role: watch
    log: unit.reported
    data: {unit: Rescue 902, task: $second_order, state: on_scene, position: 58°00.0'N 001°00.0'E}
  - at: 33
    every: 56
    until: 150
    role: watch
    log: unit.reported
    data: {unit: Example Guardian, task: $guardian_order, state: on_scene, position: 57°59.0'N 000°58.0'E}
  - {at: 33, every: 28, until: 61, role: osc, log: osc.reported, data: {text: The fire is being fought. Lifts are going well.}}
  - {at: 83, role: aco, log: airspace.entry_decided, data: {unit: Rescue 901, approved: true}}
  - {at: 83, to: osc, say: The second lift is boarding. Nobody is in the water.}
  - {at: 88, role: osc, expect: Report from the scene, by: 95, log: osc.reported, data: {text: Second lift boarding. Nobody in the water.}}
  - {at: 116, every: 28, until: 150, role: osc, log: osc.reported, data: {text: The fire is out.}}
  - at: 88
    every: 28
    until: 116
    role: watch
    log: unit.reported
    data: {unit: Rescue 901, state: on_scene, position: 57°57.0'N 000°47.0'E, endurance_minutes: 110}
  - at: 88
    every: 28
    until: 150
    role: watch
    log: unit.reported
    data: {unit: Rescue 902, state: under_way, position: 57°40.0'N 000°20.0'W, endurance_minutes: 150}
  - {at: 88, role: watch, log: radio.answered, data: {ship: Sample Trader, position: 58°12.0'N 000°42.0'E, speed_knots: 13, remark: Can take 40 people}}
  - at: 88
    to: smc
    say: >
      A life raft fell from the platform at $time7, and nobody is sure that it was empty. Wind from 225° at
      25 knots, current towards 160° at 0.6 knots. Example Guardian can search.
  - at: 93
    role: smc
    expect: Work out a datum for the raft
    by: 110
    log: search.planned
    data:
      search: $raft
      object: LIFE-RAFT-DB-19
      position: 58°00.0'N 001°00.0'E
      position_error: 0.1
      start_at: $minute7
      datum_at: $minute115
      wind: {from: 225, knots: 25}
      current: {set: 160, knots: 0.6}
  - at: 93
    role: smc
    expect: Give the search area to a unit
    by: 115
    log: search.divided
    data:
      search: $raft
      visibility: 10
      sea_metres: 3
      units: [{name: Example Guardian, platform: vessel, pattern: parallel_track, speed_knots: 12, hours: 2}]
  - {at: 94, role: watch, log: callback.agreed, data: {minutes: 15}}
  - {at: 140, role: osc, log: object.found, data: {kind: raft, position: 58°00.5'N 001°03.0'E, description: "Empty, and recovered"}}
  - {at: 145, role: watch, log: search.ended, data: {search: $raft}}

  # The end
  - {at: 140, role: watch, log: unit.released, data: {unit: Rescue 901}}
  - {at: 140, to: accountability, say: "The manager confirms who is still on board: $names44-47."}
  - {at: 145, role: accountability, expect: Confirm the fire team as on board, by: 155, log: person.seen, each: 44-47, data: {person: $person, place: null}}
  - {at: 160, role: watch, log: unit.released, data: {unit: Rescue 902}}
  - {at: 160, role: watch, log: unit.released, data: {unit: Example Guardian}}
  - {at: 160, to: smc, say: "The fire is out, the patient is in hospital and the fire team is safe on board."}
  - at: 165
    role: smc
    expect: Close the incident once everyone is accounted for
    by: 175
    log: incident.closed
    data: {outcome: all_accounted, reason: The fire is out and everyone is safe}
