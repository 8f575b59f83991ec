# What the demo's two organisations hold outside its incident. Telephone numbers are from the range kept for drama.
- role: err
  minutes_ago: 57600
  log: register_entry.saved
  each:
    - &platform
      entry: $alpha
      kind: installation
      name: Example Alpha
      position: 58°00.0'N 001°00.0'E
      type: Fixed production platform
      capacity: 90
      lifeboat_capacity: 120
      helideck: D-value 22.2 m, 12.8 t
      fuel: Jet A-1, pressure and gravity
      frequencies: Traffic 122.000, log 129.700, marine channel 9
      standby_vessel: Example Guardian
      telephone: 01632 960101
    - {<<: *platform, entry: $bravo, name: Example Bravo, position: 58°09.0'N 001°22.0'E, capacity: 120, lifeboat_capacity: 150, telephone: 01632 960102}
    - {<<: *platform, entry: $foxtrot, name: Example Foxtrot, position: 57°52.0'N 000°28.0'E, capacity: 70, lifeboat_capacity: 100, telephone: 01632 960104}
    - {entry: $guardian, kind: unit, name: Example Guardian, unit_kind: standby_vessel, base: Example Alpha, position: 57°59.0'N 000°58.0'E, speed_knots: 14, capacity: 150, endurance_hours: 600, readiness_minutes: 0}
    - {entry: $air21, kind: unit, name: Example Air 21, unit_kind: commercial_helicopter, base: Exampleton heliport, position: 57°30.0'N 001°50.0'W, speed_knots: 135, capacity: 19, endurance_hours: 3.5, readiness_minutes: 60}
    - {entry: $hall, kind: reception_centre, name: Exampleton sports hall, position: 57°31.2'N 001°49.0'W, capacity: 200, telephone: 01632 960110}
    - {entry: $village, kind: reception_centre, name: Sampleby village hall, position: 57°41.0'N 002°01.0'W, capacity: 80}
    - {entry: $manager, kind: contact, name: Duty manager, responsibility: Calls out the onshore room, telephone: 01632 960111}
- {role: err, minutes_ago: 50000, log: register_entry.exercised, each: [{entry: $bravo}]}
- role: err
  minutes_ago: 604800
  log: register_entry.saved
  each:
    - {<<: *platform, entry: $charlie, name: Example Charlie, position: 57°46.0'N 001°31.0'E, capacity: 40, lifeboat_capacity: 70, telephone: 01632 960103}
- role: watch
  minutes_ago: 17280
  log: register_entry.saved
  each:
    - &helicopter {entry: $rescue901, kind: unit, name: Rescue 901, unit_kind: national_helicopter, base: Exampleton heliport, position: 57°30.0'N 001°50.0'W, speed_knots: 145, capacity: 19, endurance_hours: 4, readiness_minutes: 15}
    - {<<: *helicopter, entry: $rescue902, name: Rescue 902, base: Mockwick airfield, position: 58°27.0'N 003°06.0'W}
    - {entry: $lifeboat, kind: unit, name: Exampleton lifeboat, unit_kind: lifeboat, base: Exampleton harbour, position: 57°30.0'N 001°46.0'W, speed_knots: 25, capacity: 100, endurance_hours: 10, readiness_minutes: 10}
    - {entry: $heliport, kind: landing_site, name: Exampleton heliport, position: 57°30.0'N 001°50.0'W, capacity: 60, telephone: 01632 960120}
    - {entry: $general, kind: hospital, name: Exampleton General, position: 57°24.0'N 002°04.0'W, medical: Trauma and burns, telephone: 01632 960121}
    - {entry: $infirmary, kind: hospital, name: Mockwick Infirmary, position: 58°26.0'N 003°05.5'W, telephone: 01632 960122}
    - {entry: $chamber, kind: hyperbaric_facility, name: Example Hyperbaric Centre, position: 57°28.0'N 001°48.0'W, capacity: 24}
    - {entry: $ferry, kind: ship, name: Sample Islander, operator: Sample Ferries, route: "Exampleton to Mockwick, nightly", speed_knots: 22, capacity: 640, crew: 40, helideck: Winching area aft, telephone: 01632 960130}
- role: watch
  minutes_ago: 0
  log: beacon_report.logged
  each: [{report: $beacon, heard_by: Sample Air 12, frequency: 121.5 MHz, first_position: 58°30'N 000°10'E}]

# One flight in the air, one that has just missed its check-in, and one still to leave.
- {role: dispatcher, minutes_ago: 120, log: flight_settings.changed, each: [{station: Example Dispatch, originator: ZZZZEXAX}]}
- role: dispatcher
  minutes_ago: 100
  log: flight.planned
  each:
    - &flight
      flight: $exa31
      callsign: EXA31
      pilot: Toni Placeholder
      persons: 4
      departs_at: $minute-32
      departure: Exampleton heliport
      destination: Example Bravo
      points: [{name: Coast, position: 57°36.0'N 001°20.0'W}, {name: Halfway, position: 57°51.0'N 000°05.0'W}]
      flight_minutes: 55
      endurance_minutes: 210
      check_minutes: 15
      aircraft_type: S92
      operator: Example Air
      base: Example Air operations, 01632 960200
      frequency: "134.1"
      colour: Red and white
      rules: IN
      wake: M
      equipment: S/S
      speed_knots: 135
      altitude_feet: 3000
      radios: VE
      survival: M
      jackets: LF
      dinghies: 2
      dinghy_capacity: 28
      dinghy_colour: Orange
      dinghies_covered: true
    - {<<: *flight, flight: $exa32, callsign: EXA32, pilot: Xan Notional, persons: 3, departs_at: $minute-12}
    - {<<: *flight, flight: $exa33, callsign: EXA33, pilot: Abe Invented, persons: 2, departs_at: $minute90}
- role: dispatcher
  minutes_ago: 99
  log: flight.manifest_listed
  each:
    - {flight: $exa31, names: [Toni Placeholder, Uma Specimen, Vik Dummyson, Wren Madeup]}
    - {flight: $exa32, names: [Xan Notional, Yara Pretend, Zeb Imaginary]}
    - {flight: $exa33, names: [Abe Invented, Bea Supposed]}
- {role: dispatcher, minutes_ago: 32, log: flight.took_off, each: [{flight: $exa31}]}
- {role: dispatcher, minutes_ago: 18, log: flight.checked_in, each: [{flight: $exa31, place: Coast, position: 57°36.0'N 001°20.0'W}]}
- {role: dispatcher, minutes_ago: 12, log: flight.took_off, each: [{flight: $exa32}]}
