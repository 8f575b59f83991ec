title: Medevac
summary: >
  A patient with stomach pain is to be in hospital within 24 hours. The six-hour review finds no change.
  Then the patient gets worse, and fog moves the helicopter to another hospital.
installation: Example Bravo
incident: "$installation: medical"
people: 112

steps:
  - at: 0
    to: medic
    say: >
      $name7, 38, has had pain low in the right of the abdomen since last night. Pulse 88, 16 breaths,
      132/84, 98% on air, 37.6 °C, alert, and able to walk.
  - {at: 0, role: oim_liaison, log: list.uploaded}
  - {at: 0, role: watch, log: place.added, data: {place: $general, name: Exampleton General, kind: hospital}}
  - {at: 0, role: watch, log: place.added, data: {place: $infirmary, name: Mockwick Infirmary, kind: hospital}}
  - {at: 0, role: watch, log: unit.described, data: {unit: Rescue 902, kind: national_helicopter, speed_knots: 145, capacity: 19}}
  - at: 3
    role: medic
    expect: Open a case for the patient
    by: 10
    log: medevac.reported
    data:
      medevac: $case
      person: $person7
      patient: {name: $name7, age: "38"}
      installation: $installation
      position: 58°09.0'N 001°22.0'E
      helideck: Available
      diagnosis: Abdominal pain, possibly appendicitis
      can_don_suit: true
  - at: 5
    role: medic
    expect: Record the observations
    by: 15
    log: medevac.observed
    data: {medevac: $case, pulse: 88, breaths: 16, systolic: 132, diastolic: 84, spo2: 98, on_oxygen: no, temperature: 37.6, consciousness: alert}
  - at: 10
    to: doctor
    say: >
      The medic on $installation rings about a stable patient with abdominal pain. You want a surgeon to
      see them within a day. No crew flight is due for three days.
  - {at: 15, role: doctor, log: medevac.called, data: {medevac: $case, call: rescue_centre}}
  - at: 15
    role: doctor
    expect: Request a medevac within 24 hours
    by: 25
    log: medevac.requested
    name: requested
    data: {medevac: $case, timescale: 24h, facility: General surgery, phone: 01632 960123}
  - at: 15
    to: oim_liaison
    say: >
      The doctor wants a medevac, so the rescue centre needs your call. You are at 58°09.0'N 001°22.0'E.
      Wind W 20 knots, and the helideck is clear.
  - at: 18
    role: oim_liaison
    expect: Call the rescue centre
    by: 28
    log: call.updated
    data: {installation: $installation, nature: Medical, position: 58°09.0'N 001°22.0'E, weather: Wind W 20 knots, aviation: Helideck clear}
  - {at: 18, to: [smc, watch], say: A topside doctor is asking for a medevac from $installation. The next number is EX-0602.}
  - {at: 20, role: smc, expect: Acknowledge the incident, by: 30, log: incident.acknowledged, data: {number: EX-0602}}
  - at: 125
    every: 120
    until: 365
    role: medic
    log: medevac.observed
    data: {medevac: $case, pulse: 90, breaths: 16, systolic: 130, diastolic: 82, spo2: 98, on_oxygen: no, temperature: 37.8, consciousness: alert}

  # The six-hour review
  - {at: "6:00", to: [doctor, medic], say: The patient is much the same.}
  - at: "6:05"
    role: doctor
    expect: Review the patient after six hours
    by: "6:15"
    log: medevac.reviewed
    after: requested
    data: {medevac: $case, condition: same}

  # Worse
  - at: "8:00"
    to: medic
    say: The pain is suddenly far worse, and the abdomen is rigid. Pulse 124, 26 breaths, 98/60, 95% on air, 39.1 °C, alert.
  - at: "8:03"
    role: medic
    expect: Record the new observations
    by: "8:10"
    from: "8:00"
    log: medevac.observed
    data: {medevac: $case, pulse: 124, breaths: 26, systolic: 98, diastolic: 60, spo2: 95, on_oxygen: no, temperature: 39.1, consciousness: alert}
  - at: "8:04"
    role: medic
    expect: Report that the patient is worse
    by: "8:10"
    log: medevac.reviewed
    name: worse
    data: {medevac: $case, condition: worse}
    match: condition
  - {at: "8:05", to: doctor, say: The medic rings again. It sounds as if the appendix has burst.}
  - at: "8:08"
    role: doctor
    expect: Make the medevac immediate
    by: "8:15"
    log: medevac.requested
    accept: medevac.reviewed
    name: immediate
    after: worse
    data: {medevac: $case, timescale: immediate}
    match: timescale
  - {at: "8:10", to: smc, say: Rescue 902 is ready at Mockwick. The nearest surgeon is at Exampleton General.}
  - at: "8:12"
    role: smc
    expect: Task a helicopter for the medevac
    by: "8:22"
    log: medevac.tasked
    name: tasked
    after: immediate
    data: {medevac: $case, craft: Rescue 902, kind: aircraft}
  - {at: "8:14", role: watch, expect: Say which hospital, by: "8:30", log: medevac.routed, name: routed, after: tasked, data: {medevac: $case, hospital: $general}}
  - {at: "8:20", role: doctor, expect: Brief the receiving hospital, by: "8:45", log: medevac.called, after: routed, data: {medevac: $case, call: briefing}, match: call}
  - {at: "9:08", to: medic, say: Rescue 902 has lifted off with your patient.}
  - {at: "9:10", role: medic, expect: Report the patient aboard, by: "9:15", log: medevac.boarded, data: {medevac: $case, craft: Rescue 902}}

  # Fog
  - {at: "9:25", to: watch, say: Fog has closed Exampleton. Rescue 902 is diverting to Mockwick Infirmary.}
  - at: "9:27"
    role: watch
    expect: Record the change of hospital
    by: "9:32"
    log: medevac.routed
    name: diverted
    data: {medevac: $case, hospital: $infirmary, reason: Fog}
    match: hospital
  - {at: "9:32", role: doctor, expect: Brief the new hospital, by: "9:45", from: "9:25", log: medevac.called, after: diverted, data: {medevac: $case, call: briefing}, match: call}
  - {at: "9:58", to: watch, say: Rescue 902 has handed the patient over at Mockwick Infirmary.}
  - {at: "10:00", role: watch, expect: Record the patient as delivered, by: "10:05", log: medevac.delivered, data: {medevac: $case, hospital: $infirmary}}
  - {at: "10:10", to: smc, say: Rescue 902 is back at base. Nothing more is needed of the rescue centre.}
  - {at: "10:15", role: smc, expect: Close the incident, by: "10:25", log: incident.closed, data: {outcome: resolved, reason: The patient is in hospital}}
